package org.minitri.ast;

/** An argument of a call: an {@link Expression}, or one of the forms here. */
public sealed interface ActualParameter extends Node
    permits Expression,
        ActualParameter.VarActualParameter,
        ActualParameter.ProcActualParameter,
        ActualParameter.FuncActualParameter,
        ActualParameter.ErrorActualParameter {
  /** {@code var vname} */
  record VarActualParameter(Vname vname, long packedSpan) implements ActualParameter {
    @Override
    public void describe(Parts parts) {
      parts.child("vname", vname);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVarActualParameter(this);
    }
  }

  /** {@code proc name} */
  record ProcActualParameter(String name, long packedSpan) implements ActualParameter {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitProcActualParameter(this);
    }
  }

  /** {@code func name} */
  record FuncActualParameter(String name, long packedSpan) implements ActualParameter {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFuncActualParameter(this);
    }
  }

  /** Stands where an argument could not be read. */
  record ErrorActualParameter(long packedSpan) implements ActualParameter {
    @Override
    public boolean isError() {
      return true;
    }
  }
}

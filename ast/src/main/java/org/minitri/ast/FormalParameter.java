package org.minitri.ast;

import java.util.List;

/** A parameter in the heading of a procedure or a function. */
public sealed interface FormalParameter extends Node {
  /** {@code name: type} */
  record ConstFormalParameter(String name, TypeDenoter type, long packedSpan)
      implements FormalParameter {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.child("type", type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstFormalParameter(this);
    }
  }

  /** {@code var name: type} */
  record VarFormalParameter(String name, TypeDenoter type, long packedSpan)
      implements FormalParameter {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.child("type", type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVarFormalParameter(this);
    }
  }

  /** {@code proc name(parameters)} */
  record ProcFormalParameter(String name, List<FormalParameter> parameters, long packedSpan)
      implements FormalParameter {
    public ProcFormalParameter {
      parameters = List.copyOf(parameters);
    }

    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.children("parameters", parameters);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitProcFormalParameter(this);
    }
  }

  /** {@code func name(parameters): type} */
  record FuncFormalParameter(
      String name, List<FormalParameter> parameters, TypeDenoter type, long packedSpan)
      implements FormalParameter {
    public FuncFormalParameter {
      parameters = List.copyOf(parameters);
    }

    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.children("parameters", parameters);
      parts.child("type", type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFuncFormalParameter(this);
    }
  }

  /** Stands where a parameter could not be read. */
  record ErrorFormalParameter(long packedSpan) implements FormalParameter {
    @Override
    public boolean isError() {
      return true;
    }
  }
}

package org.minitri.ast;

/** A value-or-variable name. */
public sealed interface Vname extends Node {
  /** {@code name} */
  record SimpleVname(String name, long packedSpan) implements Vname {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSimpleVname(this);
    }
  }

  /** {@code base.field} */
  record DotVname(Vname base, String field, long packedSpan) implements Vname {
    @Override
    public void describe(Parts parts) {
      parts.spelling("field", field);
      parts.child("base", base);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDotVname(this);
    }
  }

  /** {@code base[index]} */
  record SubscriptVname(Vname base, Expression index, long packedSpan) implements Vname {
    @Override
    public void describe(Parts parts) {
      parts.child("base", base);
      parts.child("index", index);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSubscriptVname(this);
    }
  }
}

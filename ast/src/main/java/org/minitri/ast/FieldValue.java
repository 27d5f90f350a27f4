package org.minitri.ast;

/** {@code name ~ value}, in a record expression. */
public record FieldValue(String name, Expression value, long packedSpan) implements Node {
  @Override
  public void describe(Parts parts) {
    parts.spelling("name", name);
    parts.child("value", value);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visitFieldValue(this);
  }
}

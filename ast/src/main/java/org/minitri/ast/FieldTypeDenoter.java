package org.minitri.ast;

/** {@code name: type}, in a record type. */
public record FieldTypeDenoter(String name, TypeDenoter type, long packedSpan) implements Node {
  @Override
  public void describe(Parts parts) {
    parts.spelling("name", name);
    parts.child("type", type);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visitFieldTypeDenoter(this);
  }
}

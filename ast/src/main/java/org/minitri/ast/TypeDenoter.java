package org.minitri.ast;

import java.util.List;

/** A phrase that denotes a type. */
public sealed interface TypeDenoter extends Node {
  /** {@code name} */
  record SimpleTypeDenoter(String name, long packedSpan) implements TypeDenoter {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSimpleTypeDenoter(this);
    }
  }

  /** {@code array size of elementType} */
  record ArrayTypeDenoter(String size, TypeDenoter elementType, long packedSpan)
      implements TypeDenoter {
    @Override
    public void describe(Parts parts) {
      parts.spelling("size", size);
      parts.child("elementType", elementType);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArrayTypeDenoter(this);
    }
  }

  /** {@code record fields end} */
  record RecordTypeDenoter(List<FieldTypeDenoter> fields, long packedSpan) implements TypeDenoter {
    public RecordTypeDenoter {
      fields = List.copyOf(fields);
    }

    @Override
    public void describe(Parts parts) {
      parts.children("fields", fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRecordTypeDenoter(this);
    }
  }

  /** Stands where a type could not be read. */
  record ErrorTypeDenoter(long packedSpan) implements TypeDenoter {
    @Override
    public boolean isError() {
      return true;
    }
  }
}

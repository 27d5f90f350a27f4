package org.minitri.ast;

import java.util.List;

/** An expression: a phrase that yields a value. As an argument, it stands for itself. */
public sealed interface Expression extends ActualParameter {
  /** An integer literal, as it was spelt. */
  record IntegerExpression(String literal, long packedSpan) implements Expression {
    @Override
    public void describe(Parts parts) {
      parts.spelling("literal", literal);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIntegerExpression(this);
    }
  }

  /** A character literal, with its quotes. */
  record CharacterExpression(String literal, long packedSpan) implements Expression {
    @Override
    public void describe(Parts parts) {
      parts.spelling("literal", literal);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCharacterExpression(this);
    }
  }

  /** The value of a constant or a variable. */
  record VnameExpression(Vname vname, long packedSpan) implements Expression {
    @Override
    public void describe(Parts parts) {
      parts.child("vname", vname);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVnameExpression(this);
    }
  }

  /** {@code name(arguments)} */
  record CallExpression(String name, List<ActualParameter> arguments, long packedSpan)
      implements Expression {
    public CallExpression {
      arguments = List.copyOf(arguments);
    }

    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.children("arguments", arguments);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCallExpression(this);
    }
  }

  /** {@code operator operand} */
  record UnaryExpression(String operator, Expression operand, long packedSpan)
      implements Expression {
    @Override
    public void describe(Parts parts) {
      parts.spelling("operator", operator);
      parts.child("operand", operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUnaryExpression(this);
    }
  }

  /** {@code left operator right} */
  record BinaryExpression(Expression left, String operator, Expression right, long packedSpan)
      implements Expression {
    @Override
    public void describe(Parts parts) {
      parts.spelling("operator", operator);
      parts.child("left", left);
      parts.child("right", right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBinaryExpression(this);
    }
  }

  /** {@code if condition then thenBranch else elseBranch} */
  record IfExpression(
      Expression condition, Expression thenBranch, Expression elseBranch, long packedSpan)
      implements Expression {
    @Override
    public void describe(Parts parts) {
      parts.child("condition", condition);
      parts.child("thenBranch", thenBranch);
      parts.child("elseBranch", elseBranch);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIfExpression(this);
    }
  }

  /** {@code let declaration in body} */
  record LetExpression(Declaration declaration, Expression body, long packedSpan)
      implements Expression {
    @Override
    public void describe(Parts parts) {
      parts.child("declaration", declaration);
      parts.child("body", body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLetExpression(this);
    }
  }

  /** {@code [elements]} */
  record ArrayExpression(List<Expression> elements, long packedSpan) implements Expression {
    public ArrayExpression {
      elements = List.copyOf(elements);
    }

    @Override
    public void describe(Parts parts) {
      parts.children("elements", elements);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArrayExpression(this);
    }
  }

  /** {@code {fields}} */
  record RecordExpression(List<FieldValue> fields, long packedSpan) implements Expression {
    public RecordExpression {
      fields = List.copyOf(fields);
    }

    @Override
    public void describe(Parts parts) {
      parts.children("fields", fields);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRecordExpression(this);
    }
  }

  /** Stands where an expression could not be read. */
  record ErrorExpression(long packedSpan) implements Expression {
    @Override
    public boolean isError() {
      return true;
    }
  }
}

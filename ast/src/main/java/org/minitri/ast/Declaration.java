package org.minitri.ast;

import java.util.List;

/** A declaration: a phrase that binds names. */
public sealed interface Declaration extends Node {
  /** {@code const name ~ value} */
  record ConstDeclaration(String name, Expression value, long packedSpan) implements Declaration {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.child("value", value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstDeclaration(this);
    }
  }

  /** {@code var name: type} */
  record VarDeclaration(String name, TypeDenoter type, long packedSpan) implements Declaration {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.child("type", type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitVarDeclaration(this);
    }
  }

  /** {@code proc name(parameters) ~ body} */
  record ProcDeclaration(
      String name, List<FormalParameter> parameters, Command body, long packedSpan)
      implements Declaration {
    public ProcDeclaration {
      parameters = List.copyOf(parameters);
    }

    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.children("parameters", parameters);
      parts.child("body", body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitProcDeclaration(this);
    }
  }

  /** {@code func name(parameters): type ~ body} */
  record FuncDeclaration(
      String name,
      List<FormalParameter> parameters,
      TypeDenoter type,
      Expression body,
      long packedSpan)
      implements Declaration {
    public FuncDeclaration {
      parameters = List.copyOf(parameters);
    }

    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.children("parameters", parameters);
      parts.child("type", type);
      parts.child("body", body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFuncDeclaration(this);
    }
  }

  /** {@code type name ~ type} */
  record TypeDeclaration(String name, TypeDenoter type, long packedSpan) implements Declaration {
    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.child("type", type);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTypeDeclaration(this);
    }
  }

  /** {@code declaration; declaration; ...} */
  record SequentialDeclaration(List<Declaration> declarations, long packedSpan)
      implements Declaration {
    public SequentialDeclaration {
      declarations = List.copyOf(declarations);
    }

    /** Returns the sequence of two or more declarations, or the only one. */
    public static Declaration of(List<Declaration> declarations, long packedSpan) {
      return declarations.size() == 1
          ? declarations.get(0)
          : new SequentialDeclaration(declarations, packedSpan);
    }

    @Override
    public void describe(Parts parts) {
      parts.children("declarations", declarations);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSequentialDeclaration(this);
    }
  }

  /** Stands where a declaration could not be read. */
  record ErrorDeclaration(long packedSpan) implements Declaration {
    @Override
    public boolean isError() {
      return true;
    }
  }
}

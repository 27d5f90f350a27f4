package org.minitri.checker.internal.environment;

/** What a name must be, to stand where it does. */
public enum NameRole {
  VALUE,
  TYPE,
  PROCEDURE,
  FUNCTION;

  public boolean admits(Binding binding) {
    return switch (binding.kind()) {
      case CONSTANT, VARIABLE -> this == VALUE;
      case TYPE -> this == TYPE;
      case PROCEDURE -> this == PROCEDURE;
      case FUNCTION -> this == FUNCTION;
      case IN_ERROR -> true;
    };
  }
}

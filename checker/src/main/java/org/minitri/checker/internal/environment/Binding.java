package org.minitri.checker.internal.environment;

import static org.minitri.checker.internal.environment.Type.UNKNOWN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Node;

/**
 * What a declaration says of a name.
 *
 * @param type the type of a constant or a variable, the result of a function, or the type that a
 *     type's name stands for
 * @param parameters a routine's formal parameters
 * @param declaration the node that declares the name, which a standard name lacks
 */
public record Binding(
    String name, Kind kind, Type type, List<Binding> parameters, @Nullable Node declaration) {

  /** A plain parameter is a constant, and a {@code var} parameter a variable. */
  public enum Kind {
    CONSTANT,
    VARIABLE,
    TYPE,
    PROCEDURE,
    FUNCTION,
    /** An error has left it open what the name is. Any use of it is let pass. */
    IN_ERROR
  }

  public Binding(String name, Kind kind, Type type, @Nullable Node declaration) {
    this(name, kind, type, List.of(), declaration);
  }

  public static Binding inError(String name, @Nullable Node declaration) {
    return new Binding(name, Kind.IN_ERROR, UNKNOWN, declaration);
  }

  public boolean isInError() {
    return kind == Kind.IN_ERROR;
  }
}

package org.minitri.ast;

import java.util.List;
import java.util.Optional;

/** What a checker has found out about a tree's nodes. Dumps and pictures show it beside them. */
public interface Decorations {
  /** The decorations of a tree that has not been checked. */
  Decorations NONE = new Decorations() {};

  /** Returns the type of an expression or a V-name, unless an error has left it unknown. */
  default Optional<ValueType> typeOf(SyntaxNode node) {
    return Optional.empty();
  }

  /**
   * Returns the declaration, formal parameter or field that the name in a node stands for. A
   * standard name has none, and nor has an undeclared one.
   */
  default Optional<Node> declarationOf(SyntaxNode use) {
    return Optional.empty();
  }

  /** Returns the same in words, such as {@code : Integer} and {@code (declared at 2:3)}. */
  default List<String> labelsOf(SyntaxNode node) {
    return List.of();
  }
}

package org.minitri.ast;

import java.util.Collections;
import java.util.List;
import org.minitri.source.Span;

/**
 * A node of the abstract syntax tree. Its span lies inside its parent's, after those of its earlier
 * siblings.
 *
 * <p>Nodes are records, so {@code equals}, {@code hashCode} and {@code toString} recurse. For trees
 * that may be thousands of levels deep, use a {@link Walker}.
 */
public sealed interface Node extends SyntaxNode
    permits Program,
        Command,
        Vname,
        Declaration,
        FormalParameter,
        ActualParameter,
        TypeDenoter,
        FieldValue,
        FieldTypeDenoter,
        ErrorToken {

  /** Returns the span as {@link Span#pack} gives it. */
  @Override
  long packedSpan();

  /** Returns the text that this node was read from, without parentheses or a block around it. */
  @Override
  default Span span() {
    return Span.unpack(packedSpan());
  }

  /** Returns the kind that dumps show, such as {@code WhileCommand}. */
  @Override
  default String kind() {
    return getClass().getSimpleName();
  }

  /** Tells whether this node stands where a phrase could not be read. */
  @Override
  default boolean isError() {
    return false;
  }

  /**
   * Names this node's parts: its spelling, if it has one, and then its children in source order.
   * This is all that dumps, pictures and comparisons know of a kind of node.
   */
  default void describe(Parts parts) {}

  /** Returns this node's name, operator or literal, or the empty string if it has none. */
  @Override
  default String spelling() {
    return new NodeOutline().of(this).spelling();
  }

  /** Returns the children in source order. */
  @Override
  default List<Node> children() {
    return Collections.unmodifiableList(new NodeOutline().of(this).children());
  }

  default <R> R accept(Visitor<R> visitor) {
    return visitor.visitNode(this);
  }
}

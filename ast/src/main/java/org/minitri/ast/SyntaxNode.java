package org.minitri.ast;

import java.util.List;
import org.minitri.source.Span;

/**
 * A node of a tree in any language: a typed {@link Node} of the built-in ones, or a {@link
 * LabelledNode} of one that was loaded from a file. Dumps, pictures and comparisons need no more.
 */
public sealed interface SyntaxNode permits Node, LabelledNode {
  /** Returns the span as {@link Span#pack} gives it. */
  long packedSpan();

  /** Returns the text that this node was read from. */
  Span span();

  /** Returns the kind that dumps show, such as {@code WhileCommand}. */
  String kind();

  /** Tells whether this node stands where a phrase could not be read. */
  boolean isError();

  /** Returns this node's names, operators and literals, with a space between any two. */
  String spelling();

  /** Returns the children in source order. */
  List<? extends SyntaxNode> children();
}

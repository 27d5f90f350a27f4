package org.minitri.parser.generated.internal;

import org.minitri.ast.SyntaxNode;
import org.minitri.scanner.internal.TokenSequence;

/** How the driver's labels and tokens become a tree. It keeps no state. */
public interface TreeBuilder {
  /** Builds the node of a label from the values in the top frame. An error node takes none. */
  SyntaxNode build(int label, ValueStack values, long span);

  /**
   * Builds the root from all the values. A text that went on after its end is in several pieces.
   */
  SyntaxNode root(ValueStack values, long span, boolean inPieces);

  /** Returns the tree of a text that is given up as a whole. */
  SyntaxNode unread(long span);

  /** Tells whether keywords and marks leave a value too. */
  default boolean keepsEveryToken() {
    return false;
  }

  /** Returns the value that a token leaves. One that is missing leaves the empty string. */
  default Object valueOf(TokenSequence tokens, int index) {
    return tokens.spelling(index);
  }
}

package org.minitri.parser.generated;

import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Span;

/** The driver's place in the tokens, and the spans of the phrases that end there. */
final class TokenInput {
  private final TokenSequence tokens;
  private int index;
  private int lookahead;

  /** Where the last empty phrase stands. The phrases around it reach at least that far. */
  private int reach;

  TokenInput(TokenSequence tokens) {
    this.tokens = tokens;
    this.lookahead = tokens.terminal(0);
  }

  TokenSequence tokens() {
    return tokens;
  }

  int index() {
    return index;
  }

  /** Returns the terminal of the current token. */
  int lookahead() {
    return lookahead;
  }

  boolean isAtEnd() {
    return index == tokens.size() - 1;
  }

  /** Returns the terminal after the current one, which must not be the end. */
  int secondLookahead() {
    return tokens.terminal(index + 1);
  }

  int offset() {
    return tokens.start(index);
  }

  void advance() {
    lookahead = tokens.terminal(++index);
  }

  /** Returns the packed span from {@code start} to the end of the last token consumed. */
  long spanFrom(int start) {
    int end = Math.max(reach, index == 0 ? 0 : tokens.end(index - 1));
    if (end < start) {
      reach = start;
      end = start;
    }
    return Span.pack(start, end);
  }
}

package org.minitri.parser.handwritten;

import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;
import org.minitri.source.Span;

/** A place in the tokens, and the spans of the phrases that end there. It knows no grammar. */
public abstract class TokenCursor {
  final Tokens tokens;

  /** The index of the current token. */
  int position;

  /** The ordinal of the current token's kind. */
  int ordinal;

  /** Where the last empty phrase stands, so that the phrases around it reach that far. */
  private int emptyAt;

  protected TokenCursor(Tokens tokens) {
    this.tokens = tokens;
    this.ordinal = tokens.ordinal(0);
  }

  /** Returns the kind of the current token: the first that has not been taken. */
  protected final TokenKind currentToken() {
    return tokens.kind(position);
  }

  /** Takes the current token, whatever it is. The end of the text is never taken. */
  protected void acceptIt() {
    if (position < tokens.size() - 1) {
      ordinal = tokens.ordinal(++position);
    }
  }

  /** Returns the offset at which a phrase starts, for {@link #spanFrom} when it ends. */
  protected final int start() {
    return tokens.start(position);
  }

  /** Returns the packed span from {@code start} to the end of the last token taken. */
  protected final long spanFrom(int start) {
    int end = position == 0 ? 0 : tokens.end(position - 1);
    if (end < start) {
      emptyAt = start;
    }
    return Span.pack(start, Math.max(end, emptyAt));
  }
}

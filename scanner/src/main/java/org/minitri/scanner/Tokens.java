package org.minitri.scanner;

import org.minitri.scanner.internal.TokenBuffer;
import org.minitri.scanner.internal.TokenEditor;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Span;

/**
 * The tokens of a source, read by index. The last is always {@link TokenKind#END_OF_TEXT}, which is
 * empty and stands right after the token before it.
 *
 * <p>Besides its {@link #kind}, a token has a {@code spelling(index)}, a {@code start(index)}, an
 * {@code end(index)} and a {@code span(index)}. {@code size()} counts the tokens, {@code source()}
 * is where they come from, and {@code diagnostics()} has the errors that the scanner read past.
 */
public final class Tokens extends TokenSequence {
  static final TokenKind[] KINDS = TokenKind.values();

  private final Language language;

  Tokens(TokenBuffer tokens, Language language) {
    super(tokens);
    this.language = language;
  }

  public Language language() {
    return language;
  }

  public TokenKind kind(int index) {
    return KINDS[terminal(index)];
  }

  /** Returns the ordinal of a token's kind, for tables and bit sets. */
  public int ordinal(int index) {
    return terminal(index);
  }

  /** Starts an edited copy, which has the same source and diagnostics. */
  public Editor edit() {
    return new Editor();
  }

  /** Builds an edited copy of the tokens from left to right. */
  public final class Editor {
    private final TokenEditor edited = editor();

    private Editor() {}

    /** Appends the tokens from {@code from} up to but not including {@code to}. */
    public Editor keep(int from, int to) {
      edited.keep(from, to);
      return this;
    }

    /** Appends a token that the source does not have. Its span may be empty. */
    public Editor add(TokenKind kind, String spelling, Span span) {
      edited.add(kind.ordinal(), spelling, span);
      return this;
    }

    /** Appends the end of the text, and returns the result. */
    public Tokens finish() {
      return (Tokens) edited.finish();
    }
  }
}

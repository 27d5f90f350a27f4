package org.minitri.scanner.internal;

import org.minitri.source.Span;

/** Builds an edited copy of some tokens from left to right. */
public final class TokenEditor {
  private final TokenSequence original;
  private final TokenBuffer edited;

  TokenEditor(TokenSequence original) {
    this.original = original;
    Spellings spellings = new Spellings(original.spellings, original.lengths);
    this.edited = new TokenBuffer(original.source(), original.vocabulary(), spellings);
    edited.diagnostics.addAll(original.diagnostics());
  }

  /** Appends the tokens from {@code from} up to but not including {@code to}. */
  public TokenEditor keep(int from, int to) {
    for (int i = from; i < Math.min(to, original.size() - 1); i++) {
      edited.append(original.packed[i]);
    }
    return this;
  }

  /** Appends a token that the source does not have. Its span may be empty. */
  public TokenEditor add(int terminal, String spelling, Span span) {
    edited.add(terminal, spelling, span.start(), span.length());
    return this;
  }

  /** Appends the end of the text, and returns the result. */
  public TokenSequence finish() {
    return edited.finish();
  }
}

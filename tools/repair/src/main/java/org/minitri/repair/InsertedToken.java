package org.minitri.repair;

import org.minitri.scanner.TokenKind;
import org.minitri.source.Span;

/** A token that a repair puts in. An invented name, number or operator has no spelling. */
record InsertedToken(TokenKind kind, String spelling, Span span) {
  static InsertedToken of(TokenKind kind, Span span) {
    return new InsertedToken(kind, kind.hasFixedSpelling() ? kind.symbol() : "", span);
  }

  boolean isInvented() {
    return spelling.isEmpty();
  }
}

package org.minitri.repair.internal.search;

import org.minitri.source.Span;

/** A token that a repair puts in. An invented name, number or operator has no spelling. */
public record InsertedToken(int terminal, String spelling, Span span) {
  public boolean isInvented() {
    return spelling.isEmpty();
  }
}

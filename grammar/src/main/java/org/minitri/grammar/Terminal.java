package org.minitri.grammar;

import org.minitri.grammar.internal.spelling.Quotes;

/** A kind of token. Symbols belong to one grammar, and are equal only to themselves. */
public final class Terminal implements Symbol {
  private final int index;
  private final String name;
  private final boolean quoted;

  Terminal(int index, String name, boolean quoted) {
    this.index = index;
    this.name = name;
    this.quoted = quoted;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public String name() {
    return name;
  }

  /** Says whether the grammar writes it in quotes. */
  public boolean isQuoted() {
    return quoted;
  }

  @Override
  public String toString() {
    return quoted ? Quotes.quote(name) : name;
  }
}

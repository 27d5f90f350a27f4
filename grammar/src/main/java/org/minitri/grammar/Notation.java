package org.minitri.grammar;

import java.util.Locale;

/** The ways to write a grammar. */
public enum Notation {
  /** Every word is a symbol, so {@code F -> ( E ) | id} needs no quotes. */
  BNF,
  /** Punctuation is quoted, because brackets and {@code * + ?} are operators. */
  EBNF,
  /**
   * Plain BNF in which every character is a symbol, as in {@code E -> TE'}. Primes stay with their
   * letter, and heads and quoted or declared terminals stay whole. The grammar that is read counts
   * as {@link #BNF}.
   */
  COMPACT;

  /** Returns EBNF for a name that ends in {@code .ebnf}, and BNF for any other. */
  public static Notation ofFile(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".ebnf") ? EBNF : BNF;
  }
}

package org.minitri.grammar;

import java.util.Locale;

/** The two ways to write a grammar. */
public enum Notation {
  /** Every word is a symbol, so {@code F -> ( E ) | id} needs no quotes. */
  BNF,
  /** Punctuation is quoted, because brackets and {@code * + ?} are operators. */
  EBNF;

  /** Returns EBNF for a name that ends in {@code .ebnf}, and BNF for any other. */
  public static Notation ofFile(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".ebnf") ? EBNF : BNF;
  }
}

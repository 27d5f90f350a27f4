package org.minitri.parser.generated.internal;

import org.minitri.scanner.TokenKind;

/**
 * Everything on the parser's stack is an {@code int}, and its range says what it is.
 *
 * <ul>
 *   <li>A terminal is the ordinal of its token kind.
 *   <li>A nonterminal is {@link #NONTERMINAL} plus the number of its row.
 *   <li>A label, which builds a node, is {@link #LABEL} plus its number.
 *   <li>The mark that closes a rule is the complement of its nonterminal, so it is negative.
 * </ul>
 */
public final class Symbols {
  public static final int NONTERMINAL = 64;
  public static final int LABEL = 4096;

  private Symbols() {}

  public static int t(TokenKind kind) {
    return kind.ordinal();
  }

  public static boolean isTerminal(int symbol) {
    return symbol >= 0 && symbol < NONTERMINAL;
  }

  public static boolean isNonterminal(int symbol) {
    return symbol >= NONTERMINAL && symbol < LABEL;
  }

  public static boolean isClosingMark(int symbol) {
    return symbol < 0;
  }

  /** Tells whether a bit set of terminals holds one. */
  public static boolean has(long terminals, int terminal) {
    return (terminals >>> terminal & 1) != 0;
  }
}

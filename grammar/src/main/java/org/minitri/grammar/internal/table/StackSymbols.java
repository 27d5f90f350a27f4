package org.minitri.grammar.internal.table;

import org.minitri.scanner.internal.Vocabulary;

/**
 * Everything on the parser's stack is an {@code int}, and its range says what it is.
 *
 * <ul>
 *   <li>A terminal is its number in the {@link Vocabulary}.
 *   <li>A nonterminal is {@link #NONTERMINAL} plus the number of its row.
 *   <li>A label, which builds a node, is {@link #LABEL} plus its number.
 *   <li>The mark that closes a rule is the complement of its nonterminal, so it is negative.
 * </ul>
 */
public final class StackSymbols {
  public static final int NONTERMINAL = Vocabulary.MAX_SIZE;
  public static final int LABEL = 1 << 16;

  private StackSymbols() {}

  public static boolean isTerminal(int symbol) {
    return symbol >= 0 && symbol < NONTERMINAL;
  }

  public static boolean isNonterminal(int symbol) {
    return symbol >= NONTERMINAL && symbol < LABEL;
  }

  public static boolean isLabel(int symbol) {
    return symbol >= LABEL;
  }

  public static boolean isClosingMark(int symbol) {
    return symbol < 0;
  }
}

package org.minitri.grammar.parse;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;

/**
 * What the two chart algorithms share. They need no Chomsky normal form, because they treat each
 * prefix of a body as a symbol of its own: the prefix before it, and one more symbol.
 */
final class ChartRules {
  /** A symbol that is to derive the tokens from {@code from} up to {@code to}. */
  record Goal(Symbol symbol, int from, int to) {}

  /** Says where the last symbol of a prefix starts, if the prefix covers a span. */
  interface Splits {
    int of(int prefix, int from, int to);
  }

  /** Each comes after those that it can start with, as far as left recursion allows. */
  final List<Production> productions = new ArrayList<>();

  /** The number of nonterminals and prefixes. The nonterminals keep their indexes. */
  final int nodes;

  private final int[] firstPrefix;

  ChartRules(Grammar grammar) {
    for (List<Nonterminal> group : Recursion.left(grammar, new ShortestYields(grammar)).groups()) {
      group.forEach(
          head ->
              productions.addAll(
                  BacktrackingState.preferredFirst(grammar, grammar.productions(head))));
    }
    firstPrefix = new int[productions.size()];
    int count = grammar.nonterminals().size();
    for (Production production : productions) {
      firstPrefix[production.index()] = count;
      count += production.body().size();
    }
    nodes = count;
  }

  /** Returns the number of the prefix that ends with the symbol at an index of the body. */
  int prefix(Production production, int last) {
    return firstPrefix[production.index()] + last;
  }

  /** Pushes the goals of a body, so that the first is on top. */
  void push(Production production, Goal goal, Splits splits, Deque<Goal> goals) {
    int to = goal.to;
    for (int i = production.body().size() - 1; i >= 0; i--) {
      int from = splits.of(prefix(production, i), goal.from, to);
      goals.push(new Goal(production.body().get(i), from, to));
      to = from;
    }
  }
}

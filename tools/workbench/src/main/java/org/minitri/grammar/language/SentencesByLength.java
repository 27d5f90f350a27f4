package org.minitri.grammar.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.derivation.Digraph;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.transform.Transformation;

/**
 * The sentences of a grammar, by length. A symbol's strings are indexed by their <em>excess</em>
 * over its shortest, since a sentence has at least the excess of each of its parts.
 */
final class SentencesByLength {
  private final Grammar grammar;
  private final ShortestYields yields;
  private final StringSets sets;
  private final Budget budget;

  /** Groups of rules, each after those whose strings of the same excess it needs. */
  private final List<List<Integer>> order;

  private final Digraph needs;

  /** By nonterminal and excess. */
  private final List<List<Integer>> strings = new ArrayList<>();

  /** By production, the index where a suffix of its body starts, and excess. */
  private final List<List<List<Integer>>> suffixes = new ArrayList<>();

  /** By nonterminal, the greatest excess at which it has strings so far. */
  private final int[] greatest;

  private int levels;

  /** The grammar must come from {@link #usefulPart}. */
  SentencesByLength(Grammar grammar, StringSets sets, Budget budget) {
    this.grammar = grammar;
    this.sets = sets;
    this.budget = budget;
    yields = new ShortestYields(grammar);
    greatest = new int[grammar.nonterminals().size()];
    needs = new Digraph(greatest.length);
    grammar.terminals().forEach(terminal -> sets.token(terminal.name()));
    grammar.nonterminals().forEach(unused -> strings.add(new ArrayList<>()));
    for (Production production : grammar.productions()) {
      suffixes.add(production.body().stream().<List<Integer>>map(s -> new ArrayList<>()).toList());
      for (Symbol symbol : production.body()) {
        if (symbol instanceof Nonterminal && excess(production) == 0) {
          needs.add(production.head().index(), symbol.index());
        }
      }
    }
    order = needs.components();
  }

  /** Returns a grammar without useless symbols and end markers, unless the language is empty. */
  static Optional<Grammar> usefulPart(Grammar grammar) {
    return Transformation.REDUCED.apply(grammar, Long.MAX_VALUE).grammar();
  }

  long shortest() {
    return yields.length(grammar.start());
  }

  int sentences(int length) {
    if (length < shortest()) {
      return StringSets.NOTHING;
    }
    int excess = (int) (length - shortest());
    while (levels <= excess) {
      addLevel();
    }
    return strings(grammar.start(), excess);
  }

  /** Says whether it is now certain that no sentence is longer than {@code length}. */
  boolean endsBy(int length) {
    if (shortest() + greatest[grammar.start().index()] > length) {
      return false;
    }
    for (Production production : grammar.productions()) {
      budget.spend(production.body().size() / 8);
      long most = excess(production);
      for (Symbol symbol : production.body()) {
        most += symbol instanceof Nonterminal ? greatest[symbol.index()] : 0;
      }
      if (most >= levels) {
        return false;
      }
    }
    return true;
  }

  private long excess(Production production) {
    return yields.length(production.body()) - yields.length(production.head());
  }

  private void addLevel() {
    strings.forEach(byExcess -> byExcess.add(StringSets.NOTHING));
    for (List<Integer> group : order) {
      boolean grew;
      do {
        grew = false;
        for (int member : group) {
          grew |= update(grammar.nonterminals().get(member));
        }
      } while (grew && needs.isCyclic(group));
    }
    levels++;
  }

  private boolean update(Nonterminal head) {
    List<Integer> parts = new ArrayList<>();
    for (Production production : grammar.productions(head)) {
      budget.spend(1L + production.body().size() / 8);
      if (excess(production) <= levels && yields.length(head) <= Sentences.MAX_LENGTH - levels) {
        parts.add(strings(production, (int) (levels - excess(production))));
      }
    }
    int all = sets.union(parts);
    if (all != StringSets.NOTHING) {
      greatest[head.index()] = levels;
    }
    return strings.get(head.index()).set(levels, all) != all;
  }

  /** Shares out an excess among the symbols of a body in every way, from the right. */
  private int strings(Production production, int excess) {
    List<Integer> rest = List.of(StringSets.EMPTY_STRING);
    for (int i = production.body().size() - 1; i >= 0; i--) {
      Symbol symbol = production.body().get(i);
      int all = StringSets.NOTHING;
      int most = symbol instanceof Terminal ? 0 : excess;
      budget.spend(1L + most / 8);
      for (int own = Math.max(0, excess - rest.size() + 1); own <= most; own++) {
        all = sets.union(all, sets.concatenate(strings(symbol, own), rest.get(excess - own)));
      }
      rest = suffixes.get(production.index()).get(i);
      rest.subList(excess, rest.size()).clear();
      rest.add(all);
    }
    return excess < rest.size() ? rest.get(excess) : StringSets.NOTHING;
  }

  private int strings(Symbol symbol, int excess) {
    return symbol instanceof Terminal
        ? sets.token(symbol.name())
        : strings.get(symbol.index()).get(excess);
  }
}

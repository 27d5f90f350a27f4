package org.minitri.grammar.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.parse.ChartRules.Goal;

/** The Cocke-Younger-Kasami algorithm: finds what derives each span, from short spans to long. */
final class Cyk {
  private record Key(int node, int from, int to) {
    @Override
    public int hashCode() {
      return (node * 1_000_003 + from) * 1_000_003 + to;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && node == key.node && from == key.from && to == key.to;
    }
  }

  private final Grammar grammar;
  private final InputTokens input;
  private final Budget budget;
  private final Parse parse;
  private final ChartRules rules;
  private final CandidateSpans candidates;

  /** For a prefix and a start, the ends of the spans that it derives. */
  private final @Nullable BitSet[][] ends;

  /** For a nonterminal and an end, the starts of the spans that it derives. */
  private final @Nullable BitSet[][] starts;

  /** The first way in which each entry was found, which cannot lead in a circle. */
  private final Map<Key, Integer> splits = new HashMap<>();

  private final Map<Key, Production> reasons = new HashMap<>();
  private final List<Parse.ChartCell> chart = new ArrayList<>();

  Cyk(Grammar grammar, InputTokens input, Budget budget, Parse parse) {
    this.grammar = grammar;
    this.input = input;
    this.budget = budget;
    this.parse = parse;
    rules = new ChartRules(grammar);
    long positions = input.size() + 1L;
    budget.spend(positions * rules.nodes / 8 + positions * positions / 16);
    candidates = new CandidateSpans(input.size());
    ends = new BitSet[rules.nodes][input.size() + 1];
    starts = new BitSet[grammar.nonterminals().size()][input.size() + 1];
  }

  void run() {
    for (int length = 0; length <= input.size(); length++) {
      for (int from = 0; from + length <= input.size(); from++) {
        if (candidates.has(from, from + length)) {
          fill(from, from + length);
        }
      }
    }
    parse.chart = chart;
    if (derives(grammar.start(), 0, input.size())) {
      parse.accept(derivation());
    }
  }

  /** Unit and empty productions make entries of one span depend on each other, hence the loop. */
  private void fill(int from, int to) {
    List<Nonterminal> found = new ArrayList<>();
    int before;
    do {
      before = found.size();
      budget.spend(1L + rules.nodes / 32);
      for (Production production : rules.productions) {
        if (extend(production, from, to) && !derives(production.head(), from, to)) {
          enter(production, from, to);
          found.add(production.head());
        }
      }
    } while (found.size() > before);
    found.removeIf(Nonterminal::isHelper);
    found.sort(Comparator.comparingInt(Nonterminal::index));
    if (!found.isEmpty() && to > from) {
      chart.add(new Parse.ChartCell(from, to, found));
    }
  }

  /** Finds the prefixes of a body that derive a span, and says whether the whole body does. */
  private boolean extend(Production production, int from, int to) {
    boolean covers = from == to;
    BitSet shorter = null;
    for (int i = 0; i < production.body().size(); i++) {
      int prefix = rules.prefix(production, i);
      covers = has(ends[prefix][from], to);
      int split = covers ? -1 : split(shorter, production.body().get(i), from, to);
      if (split >= 0) {
        budget.spend(2);
        splits.put(new Key(prefix, from, to), split);
        ends[prefix][from] = with(ends[prefix][from], to);
        covers = true;
        if (i + 1 < production.body().size()) {
          candidates.addStartOfBody(from, to);
        }
      }
      shorter = ends[prefix][from];
      if (shorter == null) {
        return false;
      }
    }
    return covers;
  }

  /** Returns the last place where a shorter prefix can end and a symbol start, or -1. */
  private int split(@Nullable BitSet shorter, Symbol symbol, int from, int to) {
    if (shorter == null) {
      return derives(symbol, from, to) ? from : -1;
    }
    if (symbol instanceof Terminal) {
      int start = symbol == grammar.endMarker() ? to : to - 1;
      return start >= from && shorter.get(start) && derives(symbol, start, to) ? start : -1;
    }
    BitSet later = starts[symbol.index()][to];
    if (later == null || !later.intersects(shorter)) {
      return -1;
    }
    BitSet both = (BitSet) later.clone();
    both.and(shorter);
    return both.length() - 1;
  }

  private boolean derives(Symbol symbol, int from, int to) {
    return symbol instanceof Terminal
        ? input.has(symbol, from) && input.after(from) == to
        : has(starts[symbol.index()][to], from);
  }

  private void enter(Production production, int from, int to) {
    int head = production.head().index();
    budget.spend(2);
    starts[head][to] = with(starts[head][to], from);
    candidates.addNonterminal(from, to);
    reasons.put(new Key(head, from, to), production);
    if (to > from) {
      String where = to == from + 1 ? "token " + to : "tokens " + (from + 1) + " to " + to;
      parse.add(
          () ->
              new Move(
                  Move.Action.REDUCE,
                  List.of(),
                  from,
                  Optional.of(production),
                  Optional.empty(),
                  where + ": " + production));
    }
  }

  private List<Production> derivation() {
    List<Production> derivation = new ArrayList<>();
    Deque<Goal> goals = new ArrayDeque<>(List.of(new Goal(grammar.start(), 0, input.size())));
    while (!goals.isEmpty()) {
      Goal goal = goals.pop();
      budget.spend(1);
      if (goal.symbol() instanceof Nonterminal head) {
        Production production =
            requireNonNull(reasons.get(new Key(head.index(), goal.from(), goal.to())));
        derivation.add(production);
        rules.push(
            production,
            goal,
            (p, from, to) -> requireNonNull(splits.get(new Key(p, from, to))),
            goals);
      }
    }
    return derivation;
  }

  private static boolean has(@Nullable BitSet set, int member) {
    return set != null && set.get(member);
  }

  private static BitSet with(@Nullable BitSet set, int member) {
    BitSet result = set == null ? new BitSet() : set;
    result.set(member);
    return result;
  }
}

package org.minitri.differential.internal.generation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;

/** Knows a way from the start symbol down to each nonterminal. */
final class Derivations {
  /** The symbols on either side of a nonterminal, in something that the start symbol derives. */
  record Context(List<Symbol> before, List<Symbol> after) {}

  private record Occurrence(Production production, int position) {}

  private final Map<Nonterminal, Occurrence> firstOccurrences = new HashMap<>();

  /** Searches breadth first, so that each way has the fewest steps. */
  Derivations(Grammar grammar) {
    Deque<Nonterminal> pending = new ArrayDeque<>(List.of(grammar.start()));
    while (!pending.isEmpty()) {
      for (Production production : grammar.productions(pending.remove())) {
        for (int i = 0; i < production.body().size(); i++) {
          if (production.body().get(i) instanceof Nonterminal used
              && !used.equals(grammar.start())
              && firstOccurrences.putIfAbsent(used, new Occurrence(production, i)) == null) {
            pending.add(used);
          }
        }
      }
    }
  }

  Context around(Nonterminal reachable) {
    List<Symbol> before = new ArrayList<>();
    List<Symbol> after = new ArrayList<>();
    for (Occurrence step = firstOccurrences.get(reachable);
        step != null;
        step = firstOccurrences.get(step.production().head())) {
      List<Symbol> body = step.production().body();
      before.addAll(0, body.subList(0, step.position()));
      after.addAll(body.subList(step.position() + 1, body.size()));
    }
    return new Context(before, after);
  }
}

package org.minitri.grammar.internal.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;

/** Removes productions of the form {@code A -> B}. */
final class UnitProductions {
  private UnitProductions() {}

  /** Rewrites only the rules that are still reachable afterwards, and removes the others. */
  static void remove(MutableGrammar rules, List<NamedSymbol> kept) {
    Map<NamedSymbol, List<List<NamedSymbol>>> result = new LinkedHashMap<>();
    Deque<NamedSymbol> pending = new ArrayDeque<>(List.of(rules.start));
    pending.addAll(kept);
    while (!pending.isEmpty()) {
      NamedSymbol head = pending.remove();
      if (rules.has(head) && !result.containsKey(head)) {
        List<List<NamedSymbol>> bodies = closure(rules, head);
        result.put(head, bodies);
        bodies.forEach(pending::addAll);
      }
    }
    for (NamedSymbol head : rules.heads()) {
      if (result.containsKey(head)
          && rules.bodies(head).stream().anyMatch(UnitProductions::isUnit)) {
        rules.set(head, result.get(head));
        rules.log("Replace the unit productions of " + head.name(), head);
      }
    }
    UselessSymbols.removeUnreachable(rules, kept);
  }

  private static List<List<NamedSymbol>> closure(MutableGrammar rules, NamedSymbol head) {
    List<List<NamedSymbol>> bodies = new ArrayList<>();
    Set<NamedSymbol> seen = new HashSet<>();
    Deque<List<NamedSymbol>> pending = new ArrayDeque<>(List.of(List.of(head)));
    while (!pending.isEmpty()) {
      List<NamedSymbol> body = pending.pop();
      rules.budget.spend(1L + body.size());
      if (!isUnit(body)) {
        bodies.add(body);
      } else if (seen.add(body.get(0))) {
        Lists.push(rules.bodies(body.get(0)), pending);
      }
    }
    return bodies;
  }

  private static boolean isUnit(List<NamedSymbol> body) {
    return body.size() == 1 && !body.get(0).isTerminal();
  }

  /** In a grammar without ε, the nonterminals of a cycle derive the same, so one can do for all. */
  static void removeCycles(MutableGrammar rules) {
    Grammar grammar = rules.snapshot();
    for (List<Nonterminal> cycle :
        Recursion.cycles(grammar, new ShortestYields(grammar)).recursiveGroups()) {
      List<NamedSymbol> members = NamedSymbol.of(cycle);
      Set<NamedSymbol> inside = Set.copyOf(members);
      NamedSymbol first = members.get(0);
      rules.set(
          first,
          members.stream()
              .flatMap(member -> rules.bodies(member).stream())
              .filter(body -> !(isUnit(body) && inside.contains(body.get(0))))
              .toList());
      members.stream().skip(1).forEach(other -> rules.set(other, List.of(List.of(first))));
      rules.log(
          "Break the cycle through " + UselessSymbols.names(members),
          members.toArray(NamedSymbol[]::new));
    }
  }
}

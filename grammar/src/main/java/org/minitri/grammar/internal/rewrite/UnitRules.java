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
import org.minitri.grammar.internal.Lists;
import org.minitri.grammar.internal.Recursion;
import org.minitri.grammar.internal.ShortestYields;

/** Removes productions of the form {@code A -> B}. */
final class UnitRules {
  private UnitRules() {}

  /** Rewrites only the rules that are still reachable afterwards, and removes the others. */
  static void remove(Draft draft, List<Sym> kept) {
    Map<Sym, List<List<Sym>>> result = new LinkedHashMap<>();
    Deque<Sym> pending = new ArrayDeque<>(List.of(draft.start));
    pending.addAll(kept);
    while (!pending.isEmpty()) {
      Sym head = pending.remove();
      if (draft.has(head) && !result.containsKey(head)) {
        List<List<Sym>> bodies = closure(draft, head);
        result.put(head, bodies);
        bodies.forEach(pending::addAll);
      }
    }
    for (Sym head : draft.heads()) {
      if (result.containsKey(head) && draft.bodies(head).stream().anyMatch(UnitRules::isUnit)) {
        draft.set(head, result.get(head));
        draft.log("Replace the unit productions of " + head.name(), head);
      }
    }
    Useless.removeUnreachable(draft, kept);
  }

  private static List<List<Sym>> closure(Draft draft, Sym head) {
    List<List<Sym>> bodies = new ArrayList<>();
    Set<Sym> seen = new HashSet<>();
    Deque<List<Sym>> pending = new ArrayDeque<>(List.of(List.of(head)));
    while (!pending.isEmpty()) {
      List<Sym> body = pending.pop();
      draft.budget.spend(1L + body.size());
      if (!isUnit(body)) {
        bodies.add(body);
      } else if (seen.add(body.get(0))) {
        Lists.push(draft.bodies(body.get(0)), pending);
      }
    }
    return bodies;
  }

  private static boolean isUnit(List<Sym> body) {
    return body.size() == 1 && !body.get(0).isTerminal();
  }

  /** In a grammar without ε, the nonterminals of a cycle derive the same, so one can do for all. */
  static void removeCycles(Draft draft) {
    Grammar grammar = draft.snapshot();
    for (List<Nonterminal> cycle :
        Recursion.cycles(grammar, new ShortestYields(grammar)).recursiveGroups()) {
      List<Sym> members = Sym.of(cycle);
      Set<Sym> inside = Set.copyOf(members);
      Sym first = members.get(0);
      draft.set(
          first,
          members.stream()
              .flatMap(member -> draft.bodies(member).stream())
              .filter(body -> !(isUnit(body) && inside.contains(body.get(0))))
              .toList());
      members.stream().skip(1).forEach(other -> draft.set(other, List.of(List.of(first))));
      draft.log("Break the cycle through " + Useless.names(members), members.toArray(Sym[]::new));
    }
  }
}

package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;

/** Paull's algorithm, on each group of mutually left-recursive nonterminals by itself. */
final class LeftRecursion {
  /** Substitution can double a rule each time, so one with more symbols is made compact. */
  private static final int MAX_RULE = 150;

  private final MutableGrammar rules;
  private final List<NamedSymbol> members;
  private final Map<NamedSymbol, Integer> ranks = new HashMap<>();

  private LeftRecursion(MutableGrammar rules, List<NamedSymbol> members) {
    this.rules = rules;
    this.members = members;
    members.forEach(member -> ranks.put(member, ranks.size()));
  }

  /** The algorithm needs a grammar without cycles, and with no recursion behind an empty part. */
  static void remove(MutableGrammar rules) {
    UselessSymbols.removeUnproductive(rules);
    Grammar grammar = rules.snapshot();
    ShortestYields yields = new ShortestYields(grammar);
    Recursion recursion = Recursion.left(grammar, yields);
    if (recursion.hasHidden() || !Recursion.cycles(grammar, yields).members().isEmpty()) {
      EpsilonProductions.remove(rules);
      UnitProductions.removeCycles(rules);
      grammar = rules.snapshot();
      recursion = Recursion.left(grammar, new ShortestYields(grammar));
    }
    recursion.recursiveGroups().stream()
        .sorted(Comparator.comparingInt(group -> group.get(0).index()))
        .forEach(group -> new LeftRecursion(rules, NamedSymbol.of(group)).remove());
  }

  private void remove() {
    for (int rank = 0; rank < members.size(); rank++) {
      NamedSymbol head = members.get(rank);
      for (int earlier = earliestLeader(head); earlier < rank; earlier = earliestLeader(head)) {
        rules.substitute(members.get(earlier), head);
        if (rules.bodies(head).stream().mapToInt(List::size).sum() > MAX_RULE) {
          compact(head);
        }
      }
      removeDirect(head);
    }
  }

  private int earliestLeader(NamedSymbol head) {
    return rules.bodies(head).stream().mapToInt(this::leader).min().orElseThrow();
  }

  /** Returns the rank of the member that starts a body, or else the number of members. */
  private int leader(List<NamedSymbol> body) {
    return body.isEmpty() ? members.size() : ranks.getOrDefault(body.get(0), members.size());
  }

  /** {@code A -> A α | β} becomes {@code A -> β A'} and {@code A' -> α A' | ε}. */
  private void removeDirect(NamedSymbol head) {
    List<List<NamedSymbol>> alphas = new ArrayList<>();
    List<List<NamedSymbol>> betas = new ArrayList<>();
    for (List<NamedSymbol> body : rules.bodies(head)) {
      if (!body.isEmpty() && body.get(0).equals(head)) {
        alphas.add(body.subList(1, body.size()));
      } else {
        betas.add(body);
      }
    }
    if (alphas.isEmpty()) {
      return;
    }
    NamedSymbol tail = rules.add(head, alphas);
    rules.set(
        tail, Lists.concat(rules.followedBy(tail, List.of(tail)), List.of(List.<NamedSymbol>of())));
    rules.set(head, betas);
    rules.set(head, rules.followedBy(head, List.of(tail)));
    rules.log("Remove the direct left recursion of " + head.name(), head, tail);
  }

  /** Leaves one short alternative for each member that leads, and one for all the others. */
  private void compact(NamedSymbol head) {
    Map<Integer, List<List<NamedSymbol>>> byLeader = new TreeMap<>();
    rules
        .bodies(head)
        .forEach(body -> byLeader.computeIfAbsent(leader(body), r -> new ArrayList<>()).add(body));
    List<List<NamedSymbol>> result = new ArrayList<>();
    List<NamedSymbol> changed = new ArrayList<>(List.of(head));
    byLeader.forEach(
        (rank, bodies) -> {
          int lead = rank < members.size() ? 1 : 0;
          if (bodies.size() == 1 && bodies.get(0).size() <= lead + 1) {
            result.addAll(bodies);
          } else {
            NamedSymbol rest =
                rules.add(head, bodies.stream().map(b -> b.subList(lead, b.size())).toList());
            result.add(Lists.concat(bodies.get(0).subList(0, lead), List.of(rest)));
            changed.add(rest);
          }
        });
    rules.set(head, result);
    rules.log(
        "Group the alternatives of " + head.name() + ", to keep it small",
        changed.toArray(NamedSymbol[]::new));
  }
}

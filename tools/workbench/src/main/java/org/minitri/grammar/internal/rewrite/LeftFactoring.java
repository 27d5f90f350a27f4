package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.wording.Wording;

/** Left factoring: {@code A -> α β | α γ} becomes {@code A -> α A'} and {@code A' -> β | γ}. */
final class LeftFactoring {
  private final MutableGrammar rules;

  /** The alternatives that each rule has had at some time, all of which still describe it. */
  private final Map<Set<List<NamedSymbol>>, NamedSymbol> known = new HashMap<>();

  LeftFactoring(MutableGrammar rules) {
    this.rules = rules;
  }

  /** Lets {@link #ruleFor} use a rule for the alternatives that it has now. */
  void remember(NamedSymbol head) {
    known.putIfAbsent(Set.copyOf(rules.bodies(head)), head);
  }

  /**
   * Returns a remembered rule with these alternatives. It must come after a terminal, or it might
   * end up defined by itself.
   */
  Optional<NamedSymbol> ruleFor(List<List<NamedSymbol>> bodies, List<NamedSymbol> before) {
    return Optional.ofNullable(known.get(Set.copyOf(bodies)))
        .filter(head -> rules.has(head) && before.stream().anyMatch(NamedSymbol::isTerminal));
  }

  /** Factors a rule, and then the rules that this adds, which it returns. */
  List<NamedSymbol> factor(NamedSymbol first) {
    List<NamedSymbol> heads = new ArrayList<>(List.of(first));
    for (int i = 0; i < heads.size(); i++) {
      factor(heads.get(i), heads);
    }
    return heads.subList(1, heads.size());
  }

  private void factor(NamedSymbol head, List<NamedSymbol> heads) {
    Map<List<NamedSymbol>, List<List<NamedSymbol>>> byFirst = new LinkedHashMap<>();
    for (List<NamedSymbol> body : new LinkedHashSet<>(rules.bodies(head))) {
      byFirst
          .computeIfAbsent(body.stream().limit(1).toList(), unused -> new ArrayList<>())
          .add(body);
    }
    if (byFirst.size() == rules.bodies(head).size()) {
      return;
    }
    int before = heads.size();
    List<String> prefixes = new ArrayList<>();
    List<List<NamedSymbol>> result = new ArrayList<>();
    for (List<List<NamedSymbol>> alike : byFirst.values()) {
      boolean allPreferred =
          alike.stream()
              .allMatch(b -> rules.preferred.contains(new MutableGrammar.Preference(head, b)));
      List<NamedSymbol> body =
          alike.size() == 1 ? alike.get(0) : merge(head, alike, heads, allPreferred);
      if (allPreferred) {
        rules.preferred.add(new MutableGrammar.Preference(head, body));
      }
      result.add(body);
      if (alike.size() > 1) {
        prefixes.add(rules.words(body.subList(0, body.size() - 1)));
      }
    }
    rules.set(head, result);
    rules.log(
        prefixes.isEmpty()
            ? "Remove a repeated alternative of " + head.name()
            : "Factor " + Wording.abridge(prefixes, " and ") + " out of " + head.name(),
        Lists.concat(List.of(head), heads.subList(before, heads.size()))
            .toArray(NamedSymbol[]::new));
  }

  /** A preference moves to the new rule, unless all have one: then what they share inherits it. */
  private List<NamedSymbol> merge(
      NamedSymbol head,
      List<List<NamedSymbol>> alike,
      List<NamedSymbol> heads,
      boolean allPreferred) {
    int length =
        alike.stream().mapToInt(body -> Lists.commonPrefix(body, alike.get(0))).min().orElseThrow();
    List<NamedSymbol> prefix = alike.get(0).subList(0, length);
    List<List<NamedSymbol>> rests =
        alike.stream()
            .map(body -> body.subList(length, body.size()))
            .sorted(Comparator.comparing(List::isEmpty))
            .toList();
    NamedSymbol tail = ruleFor(rests, prefix).orElse(null);
    if (tail == null) {
      tail = rules.add(head, rests);
      heads.add(tail);
      for (List<NamedSymbol> rest : rests) {
        if (rules.preferred.remove(new MutableGrammar.Preference(head, Lists.concat(prefix, rest)))
            && !allPreferred) {
          rules.preferred.add(new MutableGrammar.Preference(tail, rest));
        }
      }
    }
    return Lists.concat(prefix, List.of(tail));
  }
}

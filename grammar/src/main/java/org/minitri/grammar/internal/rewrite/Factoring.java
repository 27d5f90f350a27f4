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
import org.minitri.grammar.internal.Lists;
import org.minitri.grammar.internal.Wording;

/** Left factoring: {@code A -> α β | α γ} becomes {@code A -> α A'} and {@code A' -> β | γ}. */
final class Factoring {
  private final Draft draft;

  /** The alternatives that each rule has had at some time, all of which still describe it. */
  private final Map<Set<List<Sym>>, Sym> known = new HashMap<>();

  Factoring(Draft draft) {
    this.draft = draft;
  }

  /** Lets {@link #ruleFor} use a rule for the alternatives that it has now. */
  void remember(Sym head) {
    known.putIfAbsent(Set.copyOf(draft.bodies(head)), head);
  }

  /**
   * Returns a remembered rule with these alternatives. It must come after a terminal, or it might
   * end up defined by itself.
   */
  Optional<Sym> ruleFor(List<List<Sym>> bodies, List<Sym> before) {
    return Optional.ofNullable(known.get(Set.copyOf(bodies)))
        .filter(head -> draft.has(head) && before.stream().anyMatch(Sym::isTerminal));
  }

  /** Factors a rule, and then the rules that this adds, which it returns. */
  List<Sym> factor(Sym first) {
    List<Sym> heads = new ArrayList<>(List.of(first));
    for (int i = 0; i < heads.size(); i++) {
      factor(heads.get(i), heads);
    }
    return heads.subList(1, heads.size());
  }

  private void factor(Sym head, List<Sym> heads) {
    Map<List<Sym>, List<List<Sym>>> byFirst = new LinkedHashMap<>();
    for (List<Sym> body : new LinkedHashSet<>(draft.bodies(head))) {
      byFirst
          .computeIfAbsent(body.stream().limit(1).toList(), unused -> new ArrayList<>())
          .add(body);
    }
    if (byFirst.size() == draft.bodies(head).size()) {
      return;
    }
    int before = heads.size();
    List<String> prefixes = new ArrayList<>();
    List<List<Sym>> result = new ArrayList<>();
    for (List<List<Sym>> alike : byFirst.values()) {
      List<Sym> body = alike.size() == 1 ? alike.get(0) : merge(head, alike, heads);
      result.add(body);
      if (alike.size() > 1) {
        prefixes.add(draft.words(body.subList(0, body.size() - 1)));
      }
    }
    draft.set(head, result);
    draft.log(
        prefixes.isEmpty()
            ? "Remove a repeated alternative of " + head.name()
            : "Factor " + Wording.abridge(prefixes, " and ") + " out of " + head.name(),
        Lists.concat(List.of(head), heads.subList(before, heads.size())).toArray(Sym[]::new));
  }

  private List<Sym> merge(Sym head, List<List<Sym>> alike, List<Sym> heads) {
    int length =
        alike.stream().mapToInt(body -> Lists.commonPrefix(body, alike.get(0))).min().orElseThrow();
    List<Sym> prefix = alike.get(0).subList(0, length);
    List<List<Sym>> rests =
        alike.stream()
            .map(body -> body.subList(length, body.size()))
            .sorted(Comparator.comparing(List::isEmpty))
            .toList();
    Sym tail = ruleFor(rests, prefix).orElse(null);
    if (tail == null) {
      tail = draft.add(head, rests);
      heads.add(tail);
      for (List<Sym> rest : rests) {
        if (draft.preferred.remove(new Draft.Preference(head, Lists.concat(prefix, rest)))) {
          draft.preferred.add(new Draft.Preference(tail, rest));
        }
      }
    }
    return Lists.concat(prefix, List.of(tail));
  }
}

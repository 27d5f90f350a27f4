package org.minitri.skeleton.internal.shapes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.minitri.grammar.Nonterminal;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.shapes.Part.Count;

/**
 * The sets of kinds that deserve a type, such as Command and Expression: those that some rule
 * returns one of. They may overlap.
 */
public final class Categories {
  /** Each category, with the rules that return it. */
  private final Map<Set<Kind>, List<Nonterminal>> rulesByKinds = new LinkedHashMap<>();

  public Categories(Rules rules) {
    Inference exact = new Inference(rules, UnaryOperator.identity());
    for (Nonterminal rule : rules.all()) {
      List<Part> result = exact.resultOf(rule);
      if (result.size() == 1
          && result.get(0).count() != Count.MANY
          && result.get(0).kinds().size() > 1) {
        rulesByKinds.computeIfAbsent(result.get(0).kinds(), unused -> new ArrayList<>()).add(rule);
      }
    }
    List<Set<Kind>> needless =
        all().stream().filter(kinds -> isNeedless(kinds, exact.records())).toList();
    needless.forEach(rulesByKinds::remove);
  }

  /**
   * A category within another, as single-Declaration is within Declaration, is needless if only the
   * other kinds of that one have parts of it.
   */
  private boolean isNeedless(Set<Kind> category, Map<Kind, List<Part>> records) {
    Set<Kind> users = new HashSet<>();
    records.forEach(
        (kind, parts) -> {
          if (parts.stream().anyMatch(part -> part.kinds().equals(category))) {
            users.add(kind);
          }
        });
    return Collections.disjoint(users, category)
        && above(category).stream().anyMatch(wider -> wider.containsAll(users));
  }

  public List<Set<Kind>> all() {
    return List.copyOf(rulesByKinds.keySet());
  }

  public List<Nonterminal> rulesOf(Set<Kind> category) {
    return requireNonNull(rulesByKinds.get(category));
  }

  /** Returns the categories right above a category or a single kind. */
  public List<Set<Kind>> above(Set<Kind> kinds) {
    List<Set<Kind>> wider = all().stream().filter(other -> isAbove(other, kinds)).toList();
    return wider.stream()
        .filter(other -> wider.stream().noneMatch(between -> isAbove(other, between)))
        .toList();
  }

  private static boolean isAbove(Set<Kind> upper, Set<Kind> lower) {
    return upper.size() > lower.size() && upper.containsAll(lower);
  }

  /** Returns all the kinds of the narrowest type that holds some. */
  public Set<Kind> typeOf(Set<Kind> kinds) {
    if (kinds.size() == 1) {
      return kinds;
    }
    return rulesByKinds.keySet().stream()
        .filter(category -> category.containsAll(kinds))
        .min(Comparator.comparingInt(Set::size))
        .orElse(Set.of(Kind.ANY));
  }
}

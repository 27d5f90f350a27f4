package org.minitri.lab.internal.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.lab.internal.rules.Alternative;
import org.minitri.lab.internal.rules.WrittenRules;

/**
 * Sorts the alternatives that differ into changes. One that is added and one that is removed are a
 * single change if they are plainly two forms of one construct. A rule that only one language has
 * belongs to the changes that use it.
 */
final class AlternativePairing {
  private final Dialect dialect;
  private final WrittenRules rules;
  private final WrittenRules baseRules;

  AlternativePairing(Dialect dialect) {
    this.dialect = dialect;
    this.rules = dialect.writer.rules();
    this.baseRules = dialect.baseRules;
  }

  List<RuleChange> changes() {
    List<RuleChange> changes = new ArrayList<>();
    for (String rule : rules.all().stream().map(Alternative::rule).distinct().toList()) {
      if (!isNew(rule) || rule.equals(rules.start())) {
        addChangesOf(rule, changes);
      }
    }
    return changes;
  }

  private void addChangesOf(String rule, List<RuleChange> changes) {
    List<Alternative> added = Dialect.without(rules.of(rule), baseRules.of(rule));
    List<Alternative> removed = Dialect.without(baseRules.of(rule), rules.of(rule));
    Map<Alternative, Alternative> formerly = new HashMap<>();
    List<BiPredicate<Alternative, Alternative>> likenesses =
        List.of(
            (now, old) -> !now.kind().isEmpty() && now.kind().equals(old.kind()),
            Alternative::startsLike,
            (now, old) -> now.kind().isEmpty() && added.size() - formerly.size() == 1);
    for (BiPredicate<Alternative, Alternative> isLike : likenesses) {
      for (Alternative now : Dialect.without(added, formerly.keySet())) {
        List<Alternative> like =
            Dialect.without(removed, formerly.values()).stream()
                .filter(old -> isLike.test(now, old))
                .toList();
        if (like.size() == 1) {
          formerly.put(now, like.get(0));
        }
      }
    }
    for (Alternative now : added) {
      Alternative old = formerly.get(now);
      if (old == null) {
        addAddition(List.of(), now, changes);
      } else {
        changes.add(
            new RuleChange(
                dialect,
                nameOf(now.kind().isEmpty() ? old : now),
                withOldRules(old),
                rules.reachedFrom(now, this::isNew)));
      }
    }
    for (Alternative old : Dialect.without(removed, formerly.values())) {
      changes.add(new RuleChange(dialect, "no " + nameOf(old), withOldRules(old), List.of()));
    }
  }

  /** After {@code Command |= Loop}, each alternative of a new rule Loop is a change of its own. */
  private void addAddition(List<Alternative> way, Alternative now, List<RuleChange> changes) {
    List<Alternative> reached = rules.reachedFrom(now, this::isNew);
    if (now.onlyNamesRule()
        && isNew(now.text())
        && reached.stream().skip(1).noneMatch(it -> it.rules().contains(now.text()))) {
      rules
          .of(now.text())
          .forEach(inner -> addAddition(Lists.concat(way, List.of(now)), inner, changes));
    } else {
      changes.add(new RuleChange(dialect, nameOf(now), List.of(), Lists.concat(way, reached)));
    }
  }

  private List<Alternative> withOldRules(Alternative old) {
    return baseRules.reachedFrom(old, rule -> rules.of(rule).isEmpty());
  }

  private boolean isNew(String rule) {
    return baseRules.of(rule).isEmpty();
  }

  private static String nameOf(Alternative alternative) {
    if (!alternative.kind().isEmpty()) {
      return alternative.kind();
    }
    return alternative.terminals().isEmpty()
        ? alternative.text() + " in " + alternative.rule()
        : "'" + alternative.terminals().get(0) + "' in " + alternative.rule();
  }
}

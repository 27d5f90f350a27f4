package org.minitri.skeleton.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.skeleton.internal.rules.Step.Branch;
import org.minitri.skeleton.internal.rules.Step.Build;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Take;

/** Turns the productions of the rewritten grammar back into steps, with the table's decisions. */
final class StepMaker {
  private final LanguageDefinition language;
  private final Analysis analysis;
  private final Grammar grammar;
  private final Kinds kinds;

  StepMaker(LanguageDefinition language, Kinds kinds) {
    this.language = language;
    this.analysis = language.analysis();
    this.grammar = analysis.grammar();
    this.kinds = kinds;
  }

  /** Returns the steps of a rule, or of a part of one. Alternatives that never win are left out. */
  List<Step> stepsOf(Nonterminal head) {
    List<Production> productions = grammar.productions(head);
    if (head.helper().map(Helper::kind).orElse(null) == Helper.Kind.REPETITION) {
      Production again = productions.get(0);
      Set<Terminal> on = chosenOn(again);
      List<Step> body = stepsOf(again, again.body().size() - 1);
      return on.isEmpty() ? List.of() : List.of(new Loop(on, body, language.marks().synch(head)));
    }
    Optional<Production> empty =
        productions.stream()
            .filter(production -> analysis.isNullable(production.body()))
            .max(Comparator.comparing(grammar::isPreferred));
    List<Branch> branches = new ArrayList<>();
    for (Production production : productions) {
      boolean mayBeEmpty = empty.equals(Optional.of(production));
      Set<Terminal> on = chosenOn(production);
      if (mayBeEmpty || !on.isEmpty() || productions.size() == 1) {
        branches.add(new Branch(on, stepsOf(production, production.body().size()), mayBeEmpty));
      }
    }
    return choiceOf(branches);
  }

  private Set<Terminal> chosenOn(Production production) {
    Set<Terminal> on = new LinkedHashSet<>(analysis.first(production.head()));
    on.removeIf(
        token ->
            !analysis.table().choice(production.head(), token).equals(Optional.of(production)));
    return on;
  }

  private List<Step> stepsOf(Production production, int length) {
    List<Step> steps = new ArrayList<>();
    for (int position = 0; position <= length; position++) {
      for (Production.Label label : production.labels()) {
        if (label.position() == position) {
          steps.add(new Build(kinds.of(label.name(), label.span())));
        }
      }
      if (position < length) {
        steps.addAll(stepsOf(production.body().get(position)));
      }
    }
    return steps;
  }

  private List<Step> stepsOf(Symbol symbol) {
    if (symbol instanceof Nonterminal rule) {
      return rule.isHelper() ? stepsOf(rule) : List.of(new Call(rule));
    }
    return List.of(new Take(Set.of((Terminal) symbol)));
  }

  /** Joins the branches that differ only in their first keyword or mark. One alone is no choice. */
  static List<Step> choiceOf(List<Branch> branches) {
    if (branches.size() == 1 && !startsWithSeveral(branches.get(0))) {
      return branches.get(0).steps();
    }
    Map<Object, Branch> joined = new LinkedHashMap<>();
    for (Branch branch : branches) {
      List<Step> steps = branch.steps();
      boolean isFixed =
          !steps.isEmpty() && steps.get(0) instanceof Take take && take.token().isQuoted();
      joined.merge(isFixed ? steps.subList(1, steps.size()) : branch, branch, StepMaker::both);
    }
    return List.of(new Choice(List.copyOf(joined.values())));
  }

  private static boolean startsWithSeveral(Branch branch) {
    List<Step> steps = branch.steps();
    return !steps.isEmpty() && steps.get(0) instanceof Take take && take.kinds().size() > 1;
  }

  private static Branch both(Branch one, Branch other) {
    Set<Terminal> on = new LinkedHashSet<>(one.on());
    on.addAll(other.on());
    List<Step> steps = new ArrayList<>(one.steps());
    steps.set(0, new Take(on));
    return new Branch(on, steps, false);
  }
}

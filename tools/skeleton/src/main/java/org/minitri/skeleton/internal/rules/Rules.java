package org.minitri.skeleton.internal.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.table.RecoveryMarks;
import org.minitri.skeleton.internal.rules.Step.Build;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Repeat;
import org.minitri.skeleton.internal.rules.Step.Take;

/** The steps of each rule that a parse can reach. */
public final class Rules {
  private final LanguageDefinition language;
  private final Analysis analysis;
  private final Kinds kinds;
  private final ProductionText productions;
  private final Map<Nonterminal, List<Step>> steps = new HashMap<>();
  private final Set<Nonterminal> suffixes = new HashSet<>();
  private final Set<Nonterminal> called = new HashSet<>();

  public Rules(LanguageDefinition language) {
    this.language = language;
    this.analysis = language.analysis();
    this.kinds = new Kinds(language);
    this.productions = new ProductionText(language, kinds);
    StepMaker maker = new StepMaker(language, kinds);
    Deque<Nonterminal> pending = new ArrayDeque<>(List.of(start()));
    while (!pending.isEmpty()) {
      Nonterminal rule = pending.pop();
      steps.put(rule, maker.stepsOf(rule));
      callsIn(stepsOf(rule)).filter(called::add).forEach(pending::add);
    }
    // A suffix matters only if it builds, perhaps through another. A phrase always starts afresh.
    RecoveryMarks marks = language.marks();
    for (int known = -1; known < suffixes.size(); ) {
      known = suffixes.size();
      all().stream()
          .filter(rule -> marks.isSuffix(rule) && marks.phrase(rule).isEmpty())
          .filter(rule -> builds(stepsOf(rule)))
          .forEach(suffixes::add);
    }
    steps.replaceAll(this::withLoops);
  }

  private List<Step> withLoops(Nonterminal rule, List<Step> plain) {
    List<Step> looping =
        isSuffix(rule) || !builds(plain)
            ? LoopFinder.withoutTailRecursion(rule, plain, language.marks().synch(rule))
            : plain;
    return LoopFinder.withLists(looping, item -> !builds(item), !language.givesParseTree());
  }

  public LanguageDefinition language() {
    return language;
  }

  public ProductionText productions() {
    return productions;
  }

  /** Returns the rules in the order of the grammar. */
  public List<Nonterminal> all() {
    return steps.keySet().stream().sorted(Comparator.comparingInt(Nonterminal::index)).toList();
  }

  public Nonterminal start() {
    return analysis.grammar().start();
  }

  public List<Step> stepsOf(Nonterminal rule) {
    return requireNonNull(steps.get(rule));
  }

  /** Returns the steps that make one tree of a whole text. */
  public List<Step> rootSteps() {
    return List.of(new Call(start()), new Build(kinds.ofRoot()));
  }

  public static Stream<Nonterminal> callsIn(List<Step> steps) {
    return Step.within(steps).filter(Call.class::isInstance).map(call -> ((Call) call).rule());
  }

  /** Tells whether a rule uses this one. Only the start rule can be without. */
  public boolean isCalled(Nonterminal rule) {
    return called.contains(rule);
  }

  /** Tells whether a rule builds on what its user has read. */
  public boolean isSuffix(Nonterminal rule) {
    return suffixes.contains(rule);
  }

  /** Tells whether some steps can take what their rule has read before them. */
  public boolean builds(List<Step> some) {
    return Step.within(some)
        .anyMatch(
            step -> step instanceof Build || (step instanceof Call call && isSuffix(call.rule())));
  }

  /** Returns the kind of a phrase's error node. The whole text is no phrase: nothing follows it. */
  public Optional<Kind> errorKind(Nonterminal rule) {
    return language
        .marks()
        .phrase(rule)
        .filter(phrase -> isCalled(rule))
        .map(phrase -> kinds.ofError(rule, phrase));
  }

  public Set<Terminal> first(List<Step> some) {
    Set<Terminal> first = new LinkedHashSet<>();
    for (Step step : some) {
      if (step instanceof Take take) {
        first.addAll(take.kinds());
      } else if (step instanceof Call call) {
        first.addAll(analysis.first(call.rule()));
      } else if (step instanceof Choice choice) {
        choice.branches().forEach(branch -> first.addAll(first(branch.steps())));
      } else if (step instanceof Loop loop) {
        first.addAll(loop.on());
      } else if (step instanceof Repeat repeat) {
        first.addAll(first(Lists.concat(repeat.item(), List.of(repeat.loop()))));
      }
      if (!isNullable(step)) {
        break;
      }
    }
    return first;
  }

  public boolean isNullable(List<Step> some) {
    return some.stream().allMatch(this::isNullable);
  }

  private boolean isNullable(Step step) {
    if (step instanceof Call call) {
      return analysis.isNullable(call.rule());
    } else if (step instanceof Choice choice) {
      return choice.emptyBranch().isPresent();
    } else if (step instanceof Repeat repeat) {
      return isNullable(repeat.item());
    }
    return !(step instanceof Take);
  }
}

package org.minitri.skeleton.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.skeleton.internal.rules.Step.Branch;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Repeat;
import org.minitri.skeleton.internal.rules.Step.Take;

/** Finds the loops that a person would write: in place of tail recursion, and for lists. */
final class LoopFinder {
  private LoopFinder() {}

  /**
   * Turns {@code R ::= a R | b} into {@code a* b}, and {@code R ::= a (b R)?} into {@code a (b
   * a)*}, so that a long list needs no stack. The rule must build no node of its own.
   */
  static List<Step> withoutTailRecursion(Nonterminal rule, List<Step> steps, Set<Terminal> synch) {
    if (steps.isEmpty() || !(steps.get(steps.size() - 1) instanceof Choice choice)) {
      return steps;
    }
    List<Branch> again = new ArrayList<>();
    List<Branch> ends = new ArrayList<>();
    Set<Terminal> on = new LinkedHashSet<>();
    for (Branch branch : choice.branches()) {
      if (!branch.mayBeEmpty() && endsWith(branch.steps(), List.of(new Call(rule)))) {
        again.add(new Branch(branch.on(), withoutLast(branch.steps(), 1), false));
        on.addAll(branch.on());
      } else {
        ends.add(branch);
      }
    }
    if (again.isEmpty() || ends.isEmpty()) {
      return steps;
    }
    List<Step> start = withoutLast(steps, 1);
    Loop loop = new Loop(on, Lists.concat(StepMaker.choiceOf(again), start), synch);
    return Lists.concat(Lists.concat(start, List.of(loop)), StepMaker.choiceOf(ends));
  }

  /**
   * Turns each {@code item (separator item)*} and {@code item item*} into one step.
   *
   * @param isPlain tells whether some steps build no node
   * @param dropsSeparators whether a keyword or a mark leaves nothing in the tree
   */
  static List<Step> withLists(
      List<Step> steps, Predicate<List<Step>> isPlain, boolean dropsSeparators) {
    UnaryOperator<List<Step>> inner = part -> withLists(part, isPlain, dropsSeparators);
    List<Step> done = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Choice choice) {
        done.add(
            new Choice(
                choice.branches().stream()
                    .map(way -> new Branch(way.on(), inner.apply(way.steps()), way.mayBeEmpty()))
                    .toList()));
      } else if (step instanceof Loop written) {
        Loop loop = new Loop(written.on(), inner.apply(written.body()), written.synch());
        Optional<Repeat> list =
            readings(loop, dropsSeparators)
                .filter(repeat -> endsWith(done, repeat.item()) && isPlain.test(repeat.item()))
                .findFirst();
        list.ifPresent(
            repeat -> done.subList(done.size() - repeat.item().size(), done.size()).clear());
        done.add(list.isPresent() ? list.get() : loop);
      } else {
        done.add(step);
      }
    }
    return done;
  }

  private static Stream<Repeat> readings(Loop loop, boolean dropsSeparators) {
    List<Step> body = loop.body();
    Repeat plain = new Repeat(body, Optional.empty(), loop);
    if (dropsSeparators
        && body.size() > 1
        && body.get(0) instanceof Take take
        && take.token().isQuoted()) {
      List<Step> item = body.subList(1, body.size());
      return Stream.of(plain, new Repeat(item, Optional.of(take.token()), loop));
    }
    return Stream.of(plain);
  }

  private static boolean endsWith(List<Step> steps, List<Step> ending) {
    return steps.size() >= ending.size()
        && steps.subList(steps.size() - ending.size(), steps.size()).equals(ending);
  }

  private static List<Step> withoutLast(List<Step> steps, int count) {
    return steps.subList(0, steps.size() - count);
  }
}

package org.minitri.skeleton.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;

/** One thing that a rule's method does. */
public sealed interface Step {
  /** Takes a token. It has several kinds only at the start of a branch, which has chosen one. */
  record Take(Set<Terminal> kinds) implements Step {
    public Terminal token() {
      return kinds.iterator().next();
    }
  }

  record Call(Nonterminal rule) implements Step {}

  /** Makes a node of all that the rule has read. */
  record Build(Kind kind) implements Step {}

  /** Takes one of its branches. An option is a choice with an empty branch. */
  record Choice(List<Branch> branches) implements Step {
    /** Returns the branch that can be empty, and so is taken on all other tokens too. */
    public Optional<Branch> emptyBranch() {
      return branches.stream().filter(Branch::mayBeEmpty).findFirst();
    }
  }

  /** An alternative, and the tokens on which it is chosen. */
  record Branch(Set<Terminal> on, List<Step> steps, boolean mayBeEmpty) {}

  /** {@code body*}. Its synch set is where it is given up after an error. */
  record Loop(Set<Terminal> on, List<Step> body, Set<Terminal> synch) implements Step {}

  /**
   * {@code item (separator item)*} or {@code item+}, where the loop is that after the first item.
   */
  record Repeat(List<Step> item, Optional<Terminal> separator, Loop loop) implements Step {}

  /** Returns some steps and all those within them, in the order of the rule. */
  static Stream<Step> within(List<Step> steps) {
    return steps.stream().flatMap(step -> Stream.concat(Stream.of(step), within(partsOf(step))));
  }

  private static List<Step> partsOf(Step step) {
    if (step instanceof Choice choice) {
      return choice.branches.stream().flatMap(branch -> branch.steps.stream()).toList();
    } else if (step instanceof Loop loop) {
      return loop.body;
    }
    return step instanceof Repeat repeat ? repeat.item : List.of();
  }
}

package org.minitri.lab.internal.blame;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.lab.internal.suite.Stage;

/** One thing that is wrong with a parser, as far as its answers show. */
public final class Fault {
  private final FailedTest example;
  private final Optional<String> construct;

  /** What the programs have that meet this fault. */
  final Set<Feature> signs = new HashSet<>();

  /** The stages that meet it, in their order. */
  final Set<StageRun> metIn = new LinkedHashSet<>();

  Fault(FailedTest example, Optional<String> construct) {
    this.example = example;
    this.construct = construct;
  }

  /** Returns the smallest program that was found to show it. */
  public FailedTest example() {
    return example;
  }

  /** Returns the kind of node, or the token in quotes, that it seems to lie in. */
  public Optional<String> construct() {
    return example.isUnwritten() || example.isCompileError() ? Optional.empty() : construct;
  }

  /** Returns the stage in which it costs: the one for its construct, or the first to meet it. */
  public Stage home() {
    List<Stage> stages = metIn.stream().map(StageRun::stage).toList();
    return stages.stream()
        .filter(stage -> construct.filter(stage.constructs()::contains).isPresent())
        .findFirst()
        .orElse(stages.get(0));
  }

  /** Tells whether it is a mistake, rather than work not begun, that other stages meet too. */
  public boolean spillsOver() {
    return metIn.size() > 1 && !example.isUnwritten();
  }

  boolean isLike(FailedTest failure, String inConstruct) {
    return failure.reason().equals(example.reason()) && construct.equals(Optional.of(inConstruct));
  }

  /** A construct that cannot be read spoils any test that has it, whatever the symptom. */
  boolean explains(FailedTest failure, Set<Feature> features) {
    boolean alike = failure.reason().equals(example.reason());
    if (failure.namesItsMethod()) {
      return alike;
    }
    return (alike || example.reason().equals(FailedTest.REJECTED) || example.namesItsMethod())
        && !Collections.disjoint(signs, features);
  }
}

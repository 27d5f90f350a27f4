package org.minitri.lab.internal.blame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.ast.SyntaxNode;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.suite.ReferenceParser;
import org.minitri.lab.internal.suite.Stage;

/**
 * Sorts failing tests by their faults. The smallest test that no known fault explains is shrunk, a
 * valid one if there is any. Of what is left in it, the feature that failing programs have and
 * passing ones lack becomes the fault's sign, and explains the other failing tests that have it.
 */
public final class Diagnosis {
  private static final int MOST_SHRUNK_IN_A_STAGE = 4;

  /** The share of the programs with a feature that must fail, for it to be a sign. */
  private static final double LEAST_SUSPICION = 0.5;

  private final ReferenceParser reference;
  private final List<StageRun> runs;
  private final List<Fault> faults = new ArrayList<>();
  private final Map<StageRun, Map<FailedTest, Fault>> causes = new HashMap<>();
  private final Map<String, Set<Feature>> features = new HashMap<>();
  private final Map<String, Boolean> validity = new HashMap<>();

  public Diagnosis(ReferenceParser reference, List<StageRun> runs) {
    this.reference = reference;
    this.runs = runs;
    runs.forEach(this::diagnose);
  }

  /** Returns the faults, in the order in which the stages met them. */
  public List<Fault> faults() {
    return Collections.unmodifiableList(faults);
  }

  /** Returns the fault behind a failure, unless the stage has too many to trace. */
  public Optional<Fault> causeOf(FailedTest failure, StageRun run) {
    return Optional.ofNullable(causes.getOrDefault(run, Map.of()).get(failure));
  }

  private void diagnose(StageRun run) {
    List<FailedTest> failures =
        run.results().stream()
            .flatMap(result -> result.failure().stream())
            .distinct()
            .sorted(Comparator.comparing(FailedTest::program, reference.smallestFirst()))
            .sorted(Comparator.comparing(failure -> !isValid(failure.program())))
            .toList();
    int shrunk = 0;
    int faultsBefore = faults.size();
    for (FailedTest failure : failures) {
      Optional<Fault> cause = known(failure);
      if (cause.isEmpty() && shrunk++ < MOST_SHRUNK_IN_A_STAGE) {
        cause = Optional.of(trace(failure, run));
      } else if (cause.isEmpty() && faults.size() == faultsBefore) {
        cause = resembled(failure);
      }
      cause.ifPresent(
          fault -> {
            fault.metIn.add(run);
            causes.computeIfAbsent(run, key -> new HashMap<>()).put(failure, fault);
          });
    }
  }

  private Optional<Fault> known(FailedTest failure) {
    Set<Feature> present = featuresOf(failure.program());
    return faults.stream()
        .filter(fault -> fault.example().equals(failure) || fault.explains(failure, present))
        .findFirst();
  }

  /** Where shrinking has found only old faults, the other failures are put down to them too. */
  private Optional<Fault> resembled(FailedTest failure) {
    List<String> constructs =
        featuresOf(failure.program()).stream().map(Feature::construct).toList();
    return faults.stream()
        .filter(fault -> constructs.stream().anyMatch(it -> fault.isLike(failure, it)))
        .findFirst();
  }

  private Fault trace(FailedTest failure, StageRun run) {
    FailedTest example = run.shrink(failure);
    Set<Feature> shared = new LinkedHashSet<>(featuresOf(example.program()));
    shared.retainAll(featuresOf(failure.program()));
    Optional<Feature> sign = sign(shared, example, run);
    Optional<String> construct = construct(example, sign);
    Optional<Fault> known =
        known(example)
            .or(
                () ->
                    faults.stream()
                        .filter(it -> it.isLike(example, construct.orElse("")))
                        .findFirst());
    Fault fault = known.orElseGet(() -> new Fault(example, construct));
    if (known.isEmpty()) {
      faults.add(fault);
    }
    sign.ifPresent(fault.signs::add);
    return fault;
  }

  /** Failures count only in this stage, since others have faults of their own. */
  private Optional<Feature> sign(Set<Feature> suspects, FailedTest example, StageRun run) {
    Map<Feature, Integer> failing = new HashMap<>();
    Map<Feature, Integer> passing = new HashMap<>();
    for (StageRun other : runs) {
      other
          .trials()
          .forEach(
              (program, failure) -> {
                boolean counts =
                    failure.isEmpty()
                        ? other == run || other.stage().role() != Stage.Role.BARE_EXPRESSIONS
                        : other == run && failure.get().reason().equals(example.reason());
                if (counts && isValid(program) == isValid(example.program())) {
                  featuresOf(program)
                      .forEach(
                          it -> (failure.isEmpty() ? passing : failing).merge(it, 1, Integer::sum));
                }
              });
    }
    Optional<Feature> best = Optional.empty();
    double most = LEAST_SUSPICION;
    for (Feature suspect : suspects) {
      int failed = failing.getOrDefault(suspect, 0);
      double suspicion = failed / (failed + passing.getOrDefault(suspect, 0) + 0.5);
      if (suspicion > most) {
        most = suspicion;
        best = Optional.of(suspect);
      }
    }
    return best;
  }

  /** In an erroneous program, that is the smallest whole node around the first error. */
  private Optional<String> construct(FailedTest example, Optional<Feature> sign) {
    if (isValid(example.program())) {
      return sign.map(Feature::construct);
    }
    if (reference.lab().kind() == Lab.Kind.RECOVERY) {
      return Optional.empty();
    }
    int error = reference.language().answer(example.program()).errors().get(0);
    return around(error, reference.language().tree(example.program()));
  }

  private static Optional<String> around(int offset, SyntaxNode node) {
    return node.children().stream()
        .filter(child -> child.span().start() < offset && offset < child.span().end())
        .filter(child -> !child.isError())
        .findFirst()
        .map(child -> around(offset, child).orElse(child.kind()));
  }

  private Set<Feature> featuresOf(String program) {
    return features.computeIfAbsent(program, key -> Feature.allIn(key, reference.language()));
  }

  private boolean isValid(String program) {
    return validity.computeIfAbsent(program, reference::isValid);
  }
}

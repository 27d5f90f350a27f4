package org.minitri.lab.internal.grade;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.lab.internal.asking.SubmittedParser;
import org.minitri.lab.internal.blame.Diagnosis;
import org.minitri.lab.internal.blame.Fault;
import org.minitri.lab.internal.blame.MethodFinder;
import org.minitri.lab.internal.blame.StageRun;
import org.minitri.lab.internal.suite.ReferenceParser;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TestCase;
import org.minitri.lab.internal.suite.TestSuite;

/** Tests one parser, and scores it so that a fault costs in one stage. */
final class Examination {
  /** Beyond these a parser is unfinished rather than faulty, and every failing test counts. */
  private static final int MOST_FAULTS_CONFINED = 3;

  /** A stage is scored on no less than a tenth of its tests, so a few lucky ones earn little. */
  private static final int LEAST_SHARE = 10;

  /** A test that the starter passed costs this many times its share if it fails. */
  private static final int REGRESSION_PENALTY = 4;

  private final ReferenceParser reference;
  private final MethodFinder methods;
  private final List<StageRun> runs = new ArrayList<>();
  private final Diagnosis diagnosis;
  private final List<Fault> confined;

  Examination(TestSuite suite, SubmittedParser parser, MethodFinder methods, Duration timeout) {
    this.reference = suite.reference();
    this.methods = methods;
    Set<String> paidFor = new HashSet<>();
    for (Stage stage : suite.stages()) {
      StageRun run = new StageRun(stage, reference, parser, timeout, paidFor);
      runs.add(run);
      for (String error : run.compileErrorsMet().toList()) {
        if (paidFor.size() < MOST_FAULTS_CONFINED) {
          paidFor.add(error);
        }
      }
    }
    this.diagnosis = new Diagnosis(reference, runs);
    this.confined =
        diagnosis.faults().stream()
            .filter(Fault::spillsOver)
            .limit(MOST_FAULTS_CONFINED - paidFor.size())
            .toList();
  }

  List<Grade.OfStage> scores() {
    List<Grade.OfStage> scores = new ArrayList<>(runs.stream().map(this::score).toList());
    if (reference.protocol() == TestSuite.Protocol.VERDICT_ONLY && acceptsNearlyEverything()) {
      scores.replaceAll(it -> withheld(it, "No points, because nearly every program is accepted."));
    }
    for (int i = 0; i < runs.size(); i++) {
      int others = scores.stream().mapToInt(Grade.OfStage::points).sum() - scores.get(i).points();
      if (runs.get(i).stage().role() == Stage.Role.REGRESSION && others == 0) {
        scores.set(i, withheld(scores.get(i), "These count once a change has earned a point."));
      }
    }
    return scores;
  }

  /** Rounds down, so that only a stage without a failure has full points. */
  private Grade.OfStage score(StageRun run) {
    Stage stage = run.stage();
    StageExplanation explanation = new StageExplanation(stage, methods);
    List<Stage> excuses =
        stage.role() == Stage.Role.ALL_CHANGES ? fewFailingBefore(run) : List.of();
    boolean anyPasses = run.results().stream().anyMatch(result -> result.failure().isEmpty());
    List<TestCase> passed = new ArrayList<>();
    List<TestCase> setAside = new ArrayList<>();
    for (StageRun.Result result : run.results()) {
      if (result.failure().isEmpty()) {
        passed.add(result.test());
        continue;
      }
      Optional<Fault> cause = diagnosis.causeOf(result.failure().get(), run);
      Optional<Stage> home =
          cause.filter(confined::contains).map(Fault::home).filter(it -> !it.equals(stage));
      if (anyPasses && (home.isPresent() || !excuses.isEmpty())) {
        setAside.add(result.test());
        explanation.addSetAside(
            result.test(), excuses.isEmpty() ? List.of(home.orElseThrow()) : excuses);
      } else {
        explanation.addFailed(result.test(), result.failure().get(), cause);
      }
    }
    explanation.addUnrun(stage.tests().size() - run.results().size());
    int all = weight(stage.tests());
    int counted = Math.max(all - weight(setAside), (all + LEAST_SHARE - 1) / LEAST_SHARE);
    if (counted > all - weight(setAside)) {
      explanation.addRemark("Too few tests are left to earn all the points.");
    }
    int penalty = stage.role() == Stage.Role.REGRESSION ? REGRESSION_PENALTY : 1;
    return new Grade.OfStage(
        stage.name(),
        stage.points() * Math.max(0, counted - penalty * (counted - weight(passed))) / counted,
        stage.points(),
        passed.size(),
        stage.tests().size() - setAside.size(),
        explanation.toString());
  }

  /** Returns the earlier stages that have a failure, unless they are too many. */
  private List<Stage> fewFailingBefore(StageRun run) {
    List<Stage> failing =
        runs.subList(0, runs.indexOf(run)).stream()
            .filter(earlier -> earlier.results().stream().anyMatch(it -> it.failure().isPresent()))
            .map(StageRun::stage)
            .toList();
    return failing.size() <= MOST_FAULTS_CONFINED ? failing : List.of();
  }

  private static int weight(List<TestCase> tests) {
    return tests.stream().mapToInt(TestCase::weight).sum();
  }

  /** Without a tree to show, accepting a valid program proves nothing by itself. */
  private boolean acceptsNearlyEverything() {
    List<StageRun.Result> erroneous =
        runs.stream()
            .flatMap(run -> run.results().stream())
            .filter(result -> !reference.isValid(result.test().program()))
            .toList();
    long rejected =
        erroneous.stream()
            .filter(
                it -> it.failure().filter(f -> f.program().equals(it.test().program())).isEmpty())
            .count();
    return rejected * LEAST_SHARE < erroneous.size();
  }

  private static Grade.OfStage withheld(Grade.OfStage stage, String why) {
    return new Grade.OfStage(
        stage.name(),
        0,
        stage.mostPoints(),
        stage.passed(),
        stage.tests(),
        why + "\n" + stage.explanation());
  }
}

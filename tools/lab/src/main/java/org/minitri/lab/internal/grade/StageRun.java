package org.minitri.lab.internal.grade;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.minitri.differential.internal.generation.Shrinker;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.asking.WorkerProcess;
import org.minitri.lab.internal.suite.ReferenceParser;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TestCase;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;
import org.minitri.source.internal.Characters;

/** Runs one stage's tests, and makes the smallest failing program smaller still. */
final class StageRun {
  private static final int SHRINK_TRIES = 1000;

  /** In characters. Shrinking takes memory in proportion to the square of the length. */
  private static final int LONGEST_TO_SHRINK = 6000;

  private static final int MOST_REASONS = 4;

  /** Tests that are slow to fail may take this many timeouts in a stage, so that grading ends. */
  private static final int TIMEOUTS_FOR_TESTS = 10;

  private static final int TIMEOUTS_FOR_SHRINKING = 2;

  private final Lab lab;
  private final Stage stage;
  private final ReferenceParser reference;
  private final WorkerProcess worker;
  private final Duration timeout;
  private final Map<Question, Answer> answers = new HashMap<>();
  private Duration timeLost = Duration.ZERO;

  StageRun(Lab lab, Stage stage, WorkerProcess worker, Duration timeout) {
    this.lab = lab;
    this.stage = stage;
    this.reference = new ReferenceParser(lab);
    this.worker = worker;
    this.timeout = timeout;
  }

  Grade.OfStage run(List<TestCase> cases) {
    List<FailedTest> misses = new ArrayList<>();
    Map<String, Integer> reasons = new LinkedHashMap<>();
    Set<String> teachers = new TreeSet<>();
    int passed = 0;
    for (TestCase test : cases) {
      if (hasLost(TIMEOUTS_FOR_TESTS)) {
        reasons.merge("not run, because the failures before took too long", 1, Integer::sum);
        continue;
      }
      Optional<FailedTest> miss = check(test.program()).or(() -> checkAccepted(test.control()));
      if (miss.isEmpty()) {
        passed++;
      } else {
        misses.add(miss.get());
        reasons.merge(miss.get().reason(), 1, Integer::sum);
        teachers.add(test.origin());
      }
    }
    teachers.remove("");
    Optional<FailedTest> smallest =
        misses.stream()
            .min(Comparator.comparing(FailedTest::program, reference.smallestFirst()))
            .map(this::shrink);
    return new Grade.OfStage(
        stage,
        passed,
        cases.size(),
        smallest.map(miss -> explain(reasons, teachers, miss)).orElse(""));
  }

  private Optional<FailedTest> check(String program) {
    Question question = reference.question(stage, program);
    Answer ours = reference.answer(question);
    Answer theirs = answers.computeIfAbsent(question, this::ask);
    String expected = reference.graded(question, ours);
    String actual = theirs.fault().isEmpty() ? reference.graded(question, theirs) : "(no result)";
    if (expected.equals(actual)) {
      return Optional.empty();
    }
    String said = ours.accepts() && !theirs.accepts() ? theirs.message() : "";
    return Optional.of(
        new FailedTest(reason(ours, theirs), program, question.text(), expected, actual + said));
  }

  /** A control's tree is not looked at, because a wrong one has cost points in its own stage. */
  private Optional<FailedTest> checkAccepted(String control) {
    Answer theirs = answers.computeIfAbsent(reference.question(stage, control), this::ask);
    return theirs.accepts() ? Optional.empty() : check(control);
  }

  private String reason(Answer ours, Answer theirs) {
    if (!theirs.fault().isEmpty()) {
      return theirs.fault();
    }
    if (ours.accepts() != theirs.accepts()) {
      return ours.accepts() ? "a valid program is rejected" : "an erroneous program is accepted";
    }
    if (lab.kind() == Lab.Kind.PARSER && !ours.accepts()) {
      return "the first error is reported at the wrong token";
    }
    return ours.errors().equals(theirs.errors())
        ? "the tree is wrong"
        : "the errors are not the right ones";
  }

  private Answer ask(Question question) {
    long start = System.nanoTime();
    try {
      Answer answer = worker.ask(question);
      if (!answer.fault().isEmpty()) {
        timeLost = timeLost.plusNanos(System.nanoTime() - start);
      }
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean hasLost(int timeouts) {
    return timeLost.compareTo(timeout.multipliedBy(timeouts)) >= 0;
  }

  private FailedTest shrink(FailedTest miss) {
    if (miss.program().length() > LONGEST_TO_SHRINK) {
      return miss;
    }
    timeLost = Duration.ZERO;
    boolean valid = reference.isValid(miss.program());
    Predicate<String> failsAlike =
        program ->
            !hasLost(TIMEOUTS_FOR_SHRINKING)
                && reference.isValid(program) == valid
                && reference.fits(stage, program)
                && check(program).filter(other -> other.reason().equals(miss.reason())).isPresent();
    return check(
            Shrinker.shrink(
                miss.program(), lab.language(), reference.parser(), failsAlike, SHRINK_TRIES))
        .orElseThrow();
  }

  private static String explain(
      Map<String, Integer> reasons, Set<String> teachers, FailedTest smallest) {
    List<String> lines = new ArrayList<>();
    String shown = reasons.size() > 1 ? " [shown below]" : "";
    lines.add(
        tests(requireNonNull(reasons.get(smallest.reason()))) + ": " + smallest.reason() + shown);
    reasons.entrySet().stream()
        .filter(reason -> !reason.getKey().equals(smallest.reason()))
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(MOST_REASONS - 1)
        .forEach(reason -> lines.add(tests(reason.getValue()) + ": " + reason.getKey()));
    if (reasons.size() > MOST_REASONS) {
      lines.add("and other reasons");
    }
    if (!teachers.isEmpty()) {
      lines.add("The teacher's programs that fail: " + String.join(", ", teachers));
    }
    lines.add("");
    lines.add("The smallest failing program:");
    return lines.stream().map(Characters::escape).collect(Collectors.joining("\n", "", "\n\n"))
        + smallest.show();
  }

  private static String tests(int count) {
    return count + (count == 1 ? " test" : " tests");
  }
}

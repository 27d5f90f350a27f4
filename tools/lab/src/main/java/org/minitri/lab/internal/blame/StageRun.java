package org.minitri.lab.internal.blame;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.asking.SubmittedParser;
import org.minitri.lab.internal.suite.ReferenceParser;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TestCase;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;

/** Runs one stage's tests, and keeps what passed and what failed. */
public final class StageRun {
  /** In characters. Shrinking takes memory in proportion to the square of the length. */
  private static final int LONGEST_TO_SHRINK = 6000;

  /** Tests that are slow to fail may take this many timeouts in a stage, so that grading ends. */
  private static final int TIMEOUTS_FOR_TESTS = 10;

  private static final int TIMEOUTS_FOR_SHRINKING = 2;

  /** State that one test leaves for the next shows in the first few wrong answers. */
  private static final int ANSWERS_TO_CONFIRM = 3;

  /** A test that was run, and how it failed if it did. */
  public record Result(TestCase test, Optional<FailedTest> failure) {}

  private final Stage stage;
  private final ReferenceParser reference;
  private final SubmittedParser parser;
  private final Set<String> compileErrorsPaidFor;
  private final Map<Question, Answer> answers = new HashMap<>();
  private final Map<String, Optional<FailedTest>> trials = new LinkedHashMap<>();
  private final List<Result> results = new ArrayList<>();
  private Duration timeLost = Duration.ZERO;
  private Duration timeAllowed;
  private int confirmed;

  /**
   * Runs the tests.
   *
   * @param compileErrorsPaidFor those that have cost an earlier stage, whose stand-ins may answer
   */
  public StageRun(
      Stage stage,
      ReferenceParser reference,
      SubmittedParser parser,
      Duration timeout,
      Set<String> compileErrorsPaidFor) {
    this.stage = stage;
    this.reference = reference;
    this.parser = parser;
    this.compileErrorsPaidFor = Set.copyOf(compileErrorsPaidFor);
    this.timeAllowed = timeout.multipliedBy(TIMEOUTS_FOR_TESTS);
    for (TestCase test : stage.tests()) {
      if (hasTime()) {
        results.add(
            new Result(test, checkAccepted(test.control()).or(() -> check(test.program()))));
      }
    }
    this.timeAllowed = timeLost.plus(timeout.multipliedBy(TIMEOUTS_FOR_SHRINKING));
  }

  public Stage stage() {
    return stage;
  }

  /** Returns the results in the tests' order. They are fewer if time ran out. */
  public List<Result> results() {
    return Collections.unmodifiableList(results);
  }

  /** Returns every program that was checked, also while shrinking. */
  Map<String, Optional<FailedTest>> trials() {
    return Collections.unmodifiableMap(trials);
  }

  /** Returns the compile errors for which a method had a stand-in. */
  public Stream<String> compileErrorsMet() {
    return answers.values().stream().flatMap(answer -> answer.standIns().stream()).sorted();
  }

  private Optional<FailedTest> check(String program) {
    return trials.computeIfAbsent(program, this::compare);
  }

  private Optional<FailedTest> compare(String program) {
    Question question = reference.question(stage, program);
    Answer ours = reference.answer(question);
    Answer theirs = answer(question, given -> reference.agrees(question, ours, given));
    if (reference.agrees(question, ours, theirs)) {
      return Optional.empty();
    }
    String actual = theirs.fault().isEmpty() ? reference.graded(question, theirs) : "(no result)";
    String said = ours.accepts() && !theirs.accepts() ? theirs.message() : "";
    return Optional.of(
        new FailedTest(
            reason(ours, theirs),
            program,
            question.text(),
            reference.graded(question, ours),
            actual + said));
  }

  /** A control's tree is not looked at, because a wrong one has cost points in its own stage. */
  private Optional<FailedTest> checkAccepted(String control) {
    Answer theirs = answer(reference.question(stage, control), Answer::accepts);
    return theirs.accepts() ? Optional.empty() : check(control);
  }

  private String reason(Answer ours, Answer theirs) {
    if (!theirs.fault().isEmpty()) {
      return theirs.fault();
    }
    if (ours.accepts() != theirs.accepts()) {
      return ours.accepts() ? FailedTest.REJECTED : "an erroneous program is accepted";
    }
    if (reference.lab().kind() != Lab.Kind.RECOVERY && !ours.accepts()) {
      return "the first error is reported at the wrong token";
    }
    return ours.errors().equals(theirs.errors())
        ? "the tree is wrong"
        : "the errors are not the right ones";
  }

  private Answer answer(Question question, Predicate<Answer> isRight) {
    Answer answer = answers.computeIfAbsent(question, key -> ask(key, isRight));
    return answer.standIns().stream()
        .filter(error -> !compileErrorsPaidFor.contains(error))
        .findFirst()
        .map(Answer::fault)
        .orElse(answer);
  }

  private Answer ask(Question question, Predicate<Answer> isRight) {
    long start = System.nanoTime();
    try {
      Answer answer = parser.ask(question);
      if (!isRight.test(answer) && confirmed++ < ANSWERS_TO_CONFIRM) {
        answer = parser.confirm(question, answer);
      }
      if (!answer.fault().isEmpty()) {
        timeLost = timeLost.plusNanos(System.nanoTime() - start);
      }
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean hasTime() {
    return timeLost.compareTo(timeAllowed) < 0;
  }

  /** Returns the smallest program that can be found to fail for the same reason. */
  FailedTest shrink(FailedTest failure) {
    if (failure.program().length() > LONGEST_TO_SHRINK) {
      return failure;
    }
    boolean valid = reference.isValid(failure.program());
    Predicate<String> failsAlike =
        program ->
            hasTime()
                && reference.isValid(program) == valid
                && reference.fits(stage, program)
                && check(program).filter(it -> it.reason().equals(failure.reason())).isPresent();
    return check(
            reference.language().shrink(failure.program(), failsAlike, parser.shrinkingTries()))
        .orElseThrow();
  }
}

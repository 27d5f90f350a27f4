package org.minitri.differential;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.minitri.differential.Difference.Kind;
import org.minitri.differential.internal.generation.Shrinker;
import org.minitri.source.Source;

/**
 * One run of the fuzzer, in any language: it checks a seed's cases, and shrinks those that fail.
 */
final class FuzzRun {
  private static final int LARGEST_BATCH = 500;
  private static final int SHRINK_TRIES = 20_000;
  private static final int SHRINK_TRIES_OF_A_COMMAND = 600;

  /** Each try that hangs costs the whole timeout, and may leave a thread spinning. */
  private static final int SHRINK_HANGS = 3;

  /**
   * A run that keeps going stops all the same after so many cases that hang, or that it shrinks.
   */
  private static final int MOST_HANGS = 5;

  private static final int MOST_SHRUNK = 50;

  private final LanguageOracle oracle;
  private final Watchdog watchdog;
  private final IntConsumer progress;
  private final @Nullable Consumer<Finding> onFinding;
  private final KnownCauses causes;
  private @Nullable Finding first;
  private int hangs;
  private int shrunk;

  /** Prepares a run, which stops at its first finding unless someone is to be told of each. */
  FuzzRun(
      LanguageOracle oracle,
      Duration timeout,
      IntConsumer progress,
      @Nullable Consumer<Finding> onFinding) {
    this.oracle = oracle;
    // A command is stopped by its own oracle, which must be given the time to do so.
    ParserCommand command = oracle.command;
    this.watchdog =
        new Watchdog(oracle::check, command == null ? timeout : command.timeout().plusMinutes(1));
    this.progress = progress;
    this.onFinding = onFinding;
    this.causes = new KnownCauses(oracle.language());
  }

  FuzzReport run(long seed, int count) {
    FuzzCases cases = new FuzzCases(oracle.language(), seed);
    Coverage coverage = new Coverage(oracle.language());
    List<Source> batch = new ArrayList<>();
    int done = 0;
    int valid = 0;
    try (watchdog) {
      while (done < count && goesOn()) {
        while (batch.size() < Math.min(count - done, oracle.command == null ? LARGEST_BATCH : 1)) {
          batch.add(sourceOf(cases.next()));
        }
        Optional<Watchdog.FailingProgram> failing = watchdog.check(batch);
        List<Source> checked =
            batch.subList(0, failing.map(found -> found.index() + 1).orElse(batch.size()));
        done += checked.size();
        valid += (int) checked.stream().filter(coverage::add).count();
        progress.accept(done);
        if (failing.isPresent()) {
          examine(done, batch.get(failing.get().index()).text(), failing.get().difference());
        }
        checked.clear();
      }
    }
    return new FuzzReport(seed, done, valid, coverage, Optional.ofNullable(first));
  }

  private Source sourceOf(String text) {
    return Source.of("case" + oracle.language().extension(), text);
  }

  private boolean goesOn() {
    return onFinding == null ? first == null : hangs < MOST_HANGS && shrunk < MOST_SHRUNK;
  }

  private void examine(int number, String program, Difference original) {
    hangs += original.kind() == Kind.HANG ? 1 : 0;
    if (causes.explain(program, original)) {
      return;
    }
    shrunk++;
    StillFails stillFails = new StillFails(original);
    int tries = oracle.command == null ? SHRINK_TRIES : SHRINK_TRIES_OF_A_COMMAND;
    String small = Shrinker.shrink(program, oracle.language(), oracle.reference, stillFails, tries);
    if (!causes.explain(small, stillFails.last)) {
      String results = original.kind() == Kind.HANG ? "" : oracle.show(sourceOf(small));
      Finding finding = new Finding(number, small, stillFails.last, results);
      first = first == null ? finding : first;
      if (onFinding != null) {
        onFinding.accept(finding);
      }
    }
    causes.add(small, original);
    causes.add(small, stillFails.last);
  }

  /** Tells whether a smaller program fails as the original did. */
  private final class StillFails implements Predicate<String> {
    private Difference last;
    private int hungTries;

    StillFails(Difference original) {
      last = original;
    }

    @Override
    public boolean test(String text) {
      // Most programs can be shrunk to the empty one, whose fault would then hide all others.
      if (hungTries == SHRINK_HANGS || (onFinding != null && text.isBlank())) {
        return false;
      }
      Optional<Difference> now =
          watchdog.check(List.of(sourceOf(text))).map(Watchdog.FailingProgram::difference);
      hungTries += now.isPresent() && now.get().kind() == Kind.HANG ? 1 : 0;
      now = now.filter(this::isAlike);
      now.ifPresent(alike -> last = alike);
      return now.isPresent();
    }

    /** Cutting a broken program breaks it in new ways, which may meet some other fault. */
    private boolean isAlike(Difference now) {
      boolean broken = Symptoms.leftRejects(last) || Symptoms.leftRejects(now);
      return (onFinding != null && broken) ? now.resembles(last) : now.kind() == last.kind();
    }
  }
}

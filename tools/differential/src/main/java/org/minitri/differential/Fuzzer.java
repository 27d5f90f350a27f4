package org.minitri.differential;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.minitri.differential.Difference.Kind;
import org.minitri.differential.internal.generation.Shrinker;
import org.minitri.parser.Parser;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/**
 * Tests two parsers against each other on generated programs, valid and broken. The same seed gives
 * the same cases.
 *
 * <pre>{@code
 * new Fuzzer(new TableParser(), new MyParser()).run(Language.TRIANGLE, 1, 10_000).assertNoFinding();
 * }</pre>
 */
public final class Fuzzer {
  private static final int LARGEST_BATCH = 500;
  private static final int SHRINK_TRIES = 20_000;
  private static final int SHRINK_TRIES_OF_A_COMMAND = 600;

  /** Each try that hangs costs the whole timeout, and may leave a thread spinning. */
  private static final int SHRINK_HANGS = 3;

  private final Parser reference;
  private final Oracle oracle;
  private Duration timeout = Duration.ofSeconds(10);
  private IntConsumer progress = done -> {};

  /** Compares a candidate with a parser that is trusted to return a tree with sound spans. */
  public Fuzzer(Parser reference, Parser candidate) {
    this(reference, Oracle.of("reference", reference, "candidate", candidate));
  }

  /** Asks any oracle. The reference only guides the shrinking. */
  public Fuzzer(Parser reference, Oracle oracle) {
    this.reference = reference;
    this.oracle = oracle;
  }

  /** Sets how long parsers in this JVM may take over one case. The default is ten seconds. */
  public Fuzzer timeout(Duration timeout) {
    this.timeout = timeout;
    return this;
  }

  /** Sets who is told, now and then, how many cases are done. */
  public Fuzzer onProgress(IntConsumer progress) {
    this.progress = progress;
    return this;
  }

  public FuzzReport run(Language language, long seed, int count) {
    FuzzCases cases = new FuzzCases(language, seed);
    Coverage coverage = new Coverage(language);
    int done = 0;
    int valid = 0;
    try (Watchdog watchdog = new Watchdog(oracle, language, timeout)) {
      while (done < count) {
        int size = Math.min(count - done, oracle instanceof CommandOracle ? 1 : LARGEST_BATCH);
        List<Source> batch =
            Stream.generate(() -> source(cases.next(), language)).limit(size).toList();
        Optional<Watchdog.FailingProgram> failing = watchdog.check(batch);
        for (Source checked :
            batch.subList(0, failing.map(found -> found.index() + 1).orElse(size))) {
          done++;
          valid += coverage.add(checked) ? 1 : 0;
        }
        progress.accept(done);
        if (failing.isPresent()) {
          Finding finding =
              shrink(
                  done,
                  batch.get(failing.get().index()),
                  failing.get().difference(),
                  language,
                  watchdog);
          return new FuzzReport(seed, done, valid, coverage, Optional.of(finding));
        }
      }
    }
    return new FuzzReport(seed, done, valid, coverage, Optional.empty());
  }

  private Finding shrink(
      int number, Source found, Difference original, Language language, Watchdog watchdog) {
    AtomicReference<Difference> last = new AtomicReference<>(original);
    AtomicInteger hangs = new AtomicInteger();
    Predicate<String> stillFails =
        text -> {
          if (hangs.get() == SHRINK_HANGS) {
            return false;
          }
          Optional<Difference> now =
              watchdog
                  .check(List.of(source(text, language)))
                  .map(Watchdog.FailingProgram::difference);
          now.filter(difference -> difference.kind() == Kind.HANG)
              .ifPresent(hang -> hangs.incrementAndGet());
          Optional<Difference> same =
              now.filter(difference -> difference.kind() == original.kind());
          same.ifPresent(last::set);
          return same.isPresent();
        };
    int tries = oracle instanceof CommandOracle ? SHRINK_TRIES_OF_A_COMMAND : SHRINK_TRIES;
    String small = Shrinker.shrink(found.text(), language, reference, stillFails, tries);
    String results =
        original.kind() == Kind.HANG ? "" : oracle.show(source(small, language), language);
    return new Finding(number, small, requireNonNull(last.get()), results);
  }

  private static Source source(String text, Language language) {
    return Source.of("case" + language.extension(), text);
  }
}

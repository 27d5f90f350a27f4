package org.minitri.differential;

import java.time.Duration;
import java.util.function.IntConsumer;
import org.minitri.parser.Parser;
import org.minitri.scanner.Language;

/**
 * Tests two parsers against each other on generated programs, valid and broken. The same seed gives
 * the same cases.
 *
 * <pre>{@code
 * new Fuzzer(new TableParser(), new MyParser()).run(Language.TRIANGLE, 1, 10_000).assertNoFinding();
 * }</pre>
 */
public final class Fuzzer {
  static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  private final Parser reference;
  private final Oracle oracle;
  private Duration timeout = DEFAULT_TIMEOUT;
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
    return LanguageOracle.of(language, oracle, reference)
        .fuzz(seed, count, timeout, progress, null);
  }
}

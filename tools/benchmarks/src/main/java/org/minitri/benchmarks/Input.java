package org.minitri.benchmarks;

import java.util.Locale;
import java.util.Random;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** The programs that are measured. They are ASCII, so a character is a byte. */
public enum Input {
  /** Programs that people wrote. All the others are machine-made. */
  REAL_1MB(Language.TRIANGLE, 1_000_000),
  TRIANGLE_1KB(Language.TRIANGLE, 1_000),
  TRIANGLE_1MB(Language.TRIANGLE, 1_000_000),
  TRIANGLE_10MB(Language.TRIANGLE, 10_000_000),
  MINI_1KB(Language.MINI_TRIANGLE, 1_000),
  MINI_1MB(Language.MINI_TRIANGLE, 1_000_000),
  MINI_10MB(Language.MINI_TRIANGLE, 10_000_000),
  /** {@link #TRIANGLE_1MB} with a mistake about every hundred lines. */
  ERRORS_1MB(Language.TRIANGLE, 1_000_000);

  private static final long SEED = 1;

  private final Language language;
  private final int size;

  Input(Language language, int size) {
    this.language = language;
    this.size = size;
  }

  /** Makes the program, which is the same every time, and has a file name in its language. */
  Source source() {
    String text =
        this == REAL_1MB
            ? RepeatedPrograms.write(size)
            : new RealisticProgramWriter(language, new Random(SEED)).write(size);
    String name = name().toLowerCase(Locale.ROOT).replace('_', '-') + language.extension();
    return Source.of(name, this == ERRORS_1MB ? TypicalMistakes.add(text, new Random(SEED)) : text);
  }
}

package org.minitri.lab.internal.suite;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.generation.Speller;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.rules.SharedSpellings;
import org.minitri.scanner.internal.Vocabulary;

/** Generates programs that use all of a loaded language, with comments and any layout. */
final class WholePrograms {
  private static final int[] SIZES = {5, 10, 20, 40};

  private WholePrograms() {}

  /** Returns at least one program, and at most {@code count}. */
  static List<String> of(LoadedLabLanguage language, SplittableRandom random, int count) {
    ProgramGenerator generator = new ProgramGenerator(language.underTest(), random);
    Speller speller = new Speller(language.underTest(), random);
    return IntStream.range(0, count)
        .mapToObj(i -> generator.next(SIZES[i % SIZES.length]))
        .map(
            words -> speller.layOut(words.stream().map(word -> printable(word, language)).toList()))
        .distinct()
        .toList();
  }

  /** How a dump shows what cannot be printed is no part of a lab. */
  private static String printable(String word, LoadedLabLanguage language) {
    Vocabulary vocabulary = language.underTest().vocabulary();
    return SharedSpellings.isPlain(word)
        ? word
        : vocabulary.sampleSpelling(vocabulary.terminalSpelt(word));
  }
}

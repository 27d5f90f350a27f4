package org.minitri.differential;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.Mutator;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.generation.Speller;

/** The endless series of programs that a seed stands for: one valid, then two broken. */
final class FuzzCases {
  private static final int[] SIZES = {5, 10, 20, 40, 80};

  private final SplittableRandom random;
  private final ProgramGenerator generator;
  private final Mutator mutator;
  private final Speller speller;
  private final Iterator<List<String>> omissions;
  private List<String> program = List.of();
  private List<String> previous = List.of();
  private int count;

  FuzzCases(LanguageUnderTest language, long seed) {
    random = new SplittableRandom(seed);
    generator = new ProgramGenerator(language, random);
    mutator = new Mutator(language, random);
    speller = new Speller(language, random);
    omissions =
        language.getsDirectedCases()
            ? Mutator.omissions(language).iterator()
            : Collections.emptyIterator();
  }

  String next() {
    if (count % 3 == 2 && omissions.hasNext()) {
      count++;
      return String.join(" ", omissions.next()) + "\n";
    }
    if (count++ % 3 != 0) {
      return speller.layOut(mutator.mutate(program, previous));
    }
    previous = program;
    program = generator.next(SIZES[random.nextInt(SIZES.length)]);
    return speller.layOut(program);
  }
}

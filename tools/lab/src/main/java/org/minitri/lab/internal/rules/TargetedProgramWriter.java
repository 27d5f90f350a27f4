package org.minitri.lab.internal.rules;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.minitri.grammar.Production;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LoadedLabLanguage;

/** Writes programs that use a chosen alternative: one of a language's, or one that its base had. */
public final class TargetedProgramWriter {
  private static final int MOST_GROWTH = 8;

  private final LoadedLabLanguage language;
  private final WrittenRules own;
  private final WrittenRules both;
  private final SharedSpellings spellings;
  private final SplittableRandom random;
  private final boolean forReading;

  /**
   * Prepares to write.
   *
   * @param base the language that it extends, or itself
   * @param forReading whether to do without odd spellings, tight layout and needless context
   */
  public TargetedProgramWriter(
      LoadedLabLanguage language,
      LoadedLabLanguage base,
      SplittableRandom random,
      boolean forReading)
      throws LabException {
    this.language = language;
    this.own = new WrittenRules(language);
    this.both = new WrittenRules(language, base);
    this.spellings = new SharedSpellings(language, base, random);
    this.random = random;
    this.forReading = forReading;
  }

  public WrittenRules rules() {
    return own;
  }

  public SharedSpellings spellings() {
    return spellings;
  }

  /**
   * Returns up to {@code count} valid programs for each target: the smallest, and some that grow.
   *
   * @param avoided alternatives that are used only where no program can do without them
   */
  public List<String> using(List<Alternative> targets, Collection<Alternative> avoided, int count) {
    return write(targets, avoided, count).stream().filter(language::isValid).toList();
  }

  /** Does the same for alternatives of the base, in programs that are otherwise the language's. */
  public List<String> write(List<Alternative> targets, Collection<Alternative> avoided, int count) {
    Set<Production> forbidden = both.productionsOf(both.all());
    forbidden.removeAll(both.productionsOf(own.all()));
    forbidden.removeAll(both.productionsOf(targets));
    Map<Production, Double> penalties = new HashMap<>();
    both.productionsOf(avoided).forEach(it -> penalties.put(it, TargetedDerivation.AVOIDED));
    forbidden.forEach(it -> penalties.put(it, Double.POSITIVE_INFINITY));

    Set<String> programs = new LinkedHashSet<>();
    for (Production target : both.productionsOf(targets)) {
      for (int i = 0; i < count; i++) {
        boolean isOdd = !forReading && i % 2 == 1;
        int around = !forReading && i % 3 == 2 ? MOST_GROWTH / 2 : 0;
        new TargetedDerivation(both.grammar(), target, penalties, random, i > 0)
            .derive(around, i == 0 ? 0 : 1 + random.nextInt(MOST_GROWTH))
            .map(sentence -> sentence.stream().map(it -> spellings.of(it.name(), isOdd)).toList())
            .ifPresent(words -> programs.add(spellings.join(words, isOdd)));
      }
    }
    return List.copyOf(programs);
  }
}

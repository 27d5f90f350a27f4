package org.minitri.differential.internal.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.minitri.scanner.Language;

/** Breaks programs: by token edits, cuts, splices and stray characters. */
public final class Mutator {
  private static final List<String> STRAYS =
      List.of(
          "#", "_", "\"", "'", "|", "$", "é", "∼", "–", "’", "≤", "😀", "\u0007", "{", ".", ",",
          "&");

  private final SplittableRandom random;
  private final Speller speller;
  private final List<String> strays;

  public Mutator(Language language, SplittableRandom random) {
    this(BuiltInLanguage.of(language), random);
  }

  public Mutator(LanguageUnderTest language, SplittableRandom random) {
    this.random = random;
    this.speller = new Speller(language, random);
    this.strays = Stream.concat(STRAYS.stream(), language.unfinishedForms().stream()).toList();
  }

  /** Returns a program with one to three changes. It may still be valid. */
  public List<String> mutate(List<String> program, List<String> donor) {
    List<String> words = new ArrayList<>(program);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      List<String> one = stretch(words, 1);
      switch (random.nextInt(10)) {
        case 0, 1 -> one.clear();
        case 2, 3 -> words.add(random.nextInt(words.size() + 1), speller.anyToken());
        case 4 -> one.replaceAll(word -> speller.anyToken());
        case 5 -> Collections.reverse(stretch(words, 2));
        case 6 -> one.addAll(List.copyOf(one));
        case 7 -> stretch(words, 1 + random.nextInt(words.size() + 1)).clear();
        case 8 -> one.addAll(stretch(donor, 1 + random.nextInt(12)));
        default -> one.add(RandomChoice.pick(strays, random));
      }
    }
    return words;
  }

  /**
   * Returns small programs that each lack one token, once for any three kinds in a row. Chance
   * seldom drops just the {@code then} that a lenient parser does without.
   */
  public static List<List<String>> omissions(LanguageUnderTest language) {
    Map<List<String>, List<String>> byNeighbours = new LinkedHashMap<>();
    for (String program : ProgramGenerator.smallPrograms(language)) {
      List<String> words = language.words(program);
      for (int i = 0; i < words.size(); i++) {
        List<String> rest = new ArrayList<>(words);
        rest.remove(i);
        byNeighbours.putIfAbsent(
            words.subList(Math.max(0, i - 1), Math.min(words.size(), i + 2)), rest);
      }
    }
    return List.copyOf(byNeighbours.values());
  }

  /** Returns a view of up to {@code length} words from a random place. */
  private List<String> stretch(List<String> words, int length) {
    int from = random.nextInt(Math.max(1, words.size()));
    return words.subList(from, Math.min(words.size(), from + length));
  }
}

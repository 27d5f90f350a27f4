package org.minitri.differential.internal.generation;

import static org.minitri.differential.internal.generation.RandomChoice.pick;

import java.util.List;
import java.util.SplittableRandom;
import org.minitri.scanner.Language;

/** Chooses spellings for tokens, and the space and comments between them. */
public final class Speller {
  /** How many words back a new one may reach, to form a longer token or a comment's mark. */
  private static final int REACH = 4;

  private final LanguageUnderTest language;
  private final SplittableRandom random;

  public Speller(Language language, SplittableRandom random) {
    this(BuiltInLanguage.of(language), random);
  }

  public Speller(LanguageUnderTest language, SplittableRandom random) {
    this.language = language;
    this.random = random;
  }

  public String spell(int terminal) {
    return language.spell(terminal, random);
  }

  /** Spells any token that the grammar uses. */
  public String anyToken() {
    List<Integer> terminals = language.grammar().terminals();
    return terminals.size() == 1
        ? ""
        : spell(pick(terminals.subList(0, terminals.size() - 1), random));
  }

  /** Joins tokens into a text that scans back to them. One text in three has single spaces. */
  public String layOut(List<String> words) {
    boolean plain = random.nextInt(3) == 0;
    StringBuilder text = new StringBuilder(plain ? "" : language.gap(random));
    int[] starts = new int[words.size() + 1];
    for (int i = 0; i <= words.size(); i++) {
      boolean atEnd = i == words.size();
      String word = atEnd ? "" : words.get(i);
      String gap;
      if (atEnd) {
        gap = plain ? "\n" : language.lastGap(random);
      } else {
        gap = plain ? (i == 0 ? "" : " ") : language.gap(random);
      }
      text.append(separating(text.substring(i < REACH ? 0 : starts[i - REACH]), gap, word));
      starts[i] = text.length();
      text.append(word);
    }
    return text.toString();
  }

  private String separating(String before, String gap, String word) {
    if (!language.mightJoin(before, gap, word)) {
      return gap;
    }
    return language.mightJoin(before, " " + gap, word) ? "\n" : " " + gap;
  }
}

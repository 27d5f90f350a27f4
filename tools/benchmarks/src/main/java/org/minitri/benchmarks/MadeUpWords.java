package org.minitri.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The names, numbers and comments of a made-up program. */
final class MadeUpWords {
  private static final List<String> LETTERS = List.of("i", "j", "k", "n", "x", "y", "ch");
  private static final List<String> NOUNS =
      words(
          "count total index value result limit size left right sum digit row column balance depth"
              + " item key node width height price day month year letter line buffer table top"
              + " rate score offset length weight entry divisor remainder factor point word");
  private static final List<String> ADJECTIVES =
      words("max min next last first old new current best initial final partial lower upper");
  private static final List<String> VERBS =
      words("read print find update insert remove swap check reset compute sort copy skip merge");

  private final Random random;

  /** Programs use a few names again and again, and move on to others as they go. */
  private final List<String> inUse = new ArrayList<>(LETTERS);

  MadeUpWords(Random random) {
    this.random = random;
    inUse.addAll(NOUNS.subList(0, 5));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Returns a name to declare, which later calls of {@link #variable} may use. */
  String newVariable() {
    String name =
        switch (random.nextInt(8)) {
          case 0, 1 -> any(LETTERS);
          case 2, 3, 4 -> any(NOUNS);
          case 5, 6 -> any(ADJECTIVES) + capitalNoun();
          default -> any(NOUNS) + random.nextInt(100);
        };
    inUse.set(random.nextInt(inUse.size()), name);
    return name;
  }

  String variable() {
    return any(inUse);
  }

  String field() {
    return any(NOUNS);
  }

  String routine() {
    return any(VERBS) + capitalNoun();
  }

  String capitalNoun() {
    String noun = any(NOUNS);
    return Character.toUpperCase(noun.charAt(0)) + noun.substring(1);
  }

  String number() {
    return Integer.toString(random.nextInt(any(List.of(2, 2, 10, 10, 100, 32_768))));
  }

  String comment() {
    return "! %s the %s %s, then %s each %s"
        .formatted(any(VERBS), any(ADJECTIVES), any(NOUNS), any(VERBS), any(NOUNS));
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

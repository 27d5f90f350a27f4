package org.minitri.differential.internal.generation;

import java.util.List;
import java.util.SplittableRandom;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;

/** Chooses spellings for tokens, and the space and comments between them. */
public final class Speller {
  /** Some are nearly keywords, to test the scanner of a parser that has its own. */
  private static final List<String> NAMES =
      List.of(
          "a", "b", "n", "x", "y2", "Integer", "putint", "iff", "End", "do1", "aRatherLongName");

  private static final List<String> NUMBERS = List.of("0", "1", "2", "42", "007", "32767");
  private static final String CHARACTERS = "aZ0 !'\"\\;+";
  private static final List<String> GAPS =
      List.of(
          " ", " ", " ", "", "", "", "\n", "\n  ", "\t", "  ", "\r\n", " ! if 'a' := (\n", "!\n");

  private final Language language;
  private final SplittableRandom random;

  public Speller(Language language, SplittableRandom random) {
    this.language = language;
    this.random = random;
  }

  public String spell(TokenKind kind) {
    return switch (kind) {
      case IDENTIFIER -> pick(NAMES);
      case INTEGER_LITERAL -> pick(NUMBERS);
      case CHARACTER_LITERAL -> "'" + pick(CHARACTERS) + "'";
      case OPERATOR -> operator();
      default -> kind.symbol();
    };
  }

  private String operator() {
    String characters = language.operatorCharacters();
    boolean twoCharacters = language == Language.TRIANGLE && random.nextInt(4) == 0;
    return pick(characters) + (twoCharacters ? pick(characters) : "");
  }

  /** Joins tokens into a text that scans back to them. One text in three has single spaces. */
  public String layOut(List<String> words) {
    if (random.nextInt(3) == 0) {
      return String.join(" ", words) + "\n";
    }
    StringBuilder text = new StringBuilder(pick(GAPS));
    String last = "";
    for (String word : words) {
      String gap = pick(GAPS);
      text.append(gap.isEmpty() && mightJoin(last, word) ? " " : gap).append(word);
      last = word;
    }
    return text.append(pick(GAPS)).toString();
  }

  private static boolean mightJoin(String before, String after) {
    if (before.isEmpty() || isBracket(before) || isBracket(after)) {
      return false;
    }
    return Character.isLetterOrDigit(before.charAt(before.length() - 1))
        == Character.isLetterOrDigit(after.charAt(0));
  }

  private static boolean isBracket(String word) {
    return word.length() == 1 && "()[]{},;".contains(word);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String pick(String characters) {
    return String.valueOf(characters.charAt(random.nextInt(characters.length())));
  }
}

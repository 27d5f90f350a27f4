package org.minitri.grammar.internal.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns the name of a rule or a token into the words that a message calls it by. */
public final class NounPhrases {
  private static final Map<String, String> ABBREVIATIONS =
      Map.ofEntries(
          Map.entry("id", "name"),
          Map.entry("ident", "name"),
          Map.entry("identifier", "name"),
          Map.entry("num", "number"),
          Map.entry("int", "integer"),
          Map.entry("char", "character"),
          Map.entry("str", "string"),
          Map.entry("lit", "literal"),
          Map.entry("op", "operator"),
          Map.entry("exp", "expression"),
          Map.entry("expr", "expression"),
          Map.entry("stat", "statement"),
          Map.entry("stmt", "statement"),
          Map.entry("cmd", "command"),
          Map.entry("decl", "declaration"),
          Map.entry("param", "parameter"),
          Map.entry("arg", "argument"));

  private NounPhrases() {}

  /**
   * Returns "a string literal" for {@code String-Literal}, and "an expression" for {@code expr}.
   */
  public static String of(String name) {
    List<String> words = words(name);
    words.replaceAll(word -> ABBREVIATIONS.getOrDefault(word, word));
    String noun = words.isEmpty() ? name : String.join(" ", words);
    if (noun.length() <= 2) {
      return name;
    }
    boolean vowel =
        "aeio".indexOf(noun.charAt(0)) >= 0
            || (noun.startsWith("u") && noun.matches("u[^aeiou]{2}.*"));
    return (vowel ? "an " : "a ") + noun;
  }

  /** Returns {@code StringLiteral} for "a string literal". */
  public static String inCamelCase(String nounPhrase) {
    StringBuilder name = new StringBuilder();
    for (String word : words(nounPhrase.substring(nounPhrase.indexOf(' ') + 1))) {
      name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    return name.toString();
  }

  /** Splits a name at its marks and before each capital that follows a small letter. */
  public static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean isMark = i == name.length() || !Character.isLetterOrDigit(name.charAt(i));
      if (isMark
          || (i > 0
              && Character.isUpperCase(name.charAt(i))
              && Character.isLowerCase(name.charAt(i - 1)))) {
        if (i > start) {
          words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = isMark ? i + 1 : i;
      }
    }
    return words;
  }
}

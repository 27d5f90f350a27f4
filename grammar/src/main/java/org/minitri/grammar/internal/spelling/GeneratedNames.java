package org.minitri.grammar.internal.spelling;

import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes names for new nonterminals. */
public final class GeneratedNames {
  private static final Map<Character, String> PUNCTUATION =
      Map.ofEntries(
          Map.entry('+', "plus"),
          Map.entry('-', "minus"),
          Map.entry('*', "star"),
          Map.entry('/', "slash"),
          Map.entry('(', "open"),
          Map.entry(')', "close"),
          Map.entry(',', "comma"),
          Map.entry('.', "dot"),
          Map.entry(':', "colon"),
          Map.entry(';', "semicolon"),
          Map.entry('=', "equals"),
          Map.entry('<', "less"),
          Map.entry('>', "greater"));

  private GeneratedNames() {}

  /** Appends to a name, inside its angle brackets if it has them. */
  public static String withSuffix(String name, String suffix) {
    int end = name.startsWith("<") ? name.lastIndexOf('>') : -1;
    return end < 0 ? name + suffix : name.substring(0, end) + suffix + name.substring(end);
  }

  /** Returns letters, digits and underscores that stand for a terminal. */
  public static String spellOut(String terminal) {
    StringJoiner words = new StringJoiner("_").setEmptyValue("symbol");
    for (Matcher part = Pattern.compile("([\\p{L}\\p{N}]++)|.").matcher(terminal); part.find(); ) {
      String word = part.group(1) != null ? part.group() : PUNCTUATION.get(part.group().charAt(0));
      if (word != null) {
        words.add(word);
      }
    }
    return words.toString();
  }
}

package org.minitri.grammar.internal.spelling;

import java.util.Map;
import java.util.regex.Pattern;

/** Gives what slides print for some ASCII characters its ASCII form. */
public final class LookalikeSigns {
  private static final Map<String, String> SIGNS =
      Map.of("–", "-", "—", "-", "−", "-", "∗", "*", "∼", "~");
  private static final Pattern FANCY_ANGLES = Pattern.compile("^[⟨〈](.*)[⟩〉]");

  private LookalikeSigns() {}

  /** Returns the twin of a word that is one such sign, and any other word as it is. */
  public static String ofSign(String word) {
    return SIGNS.getOrDefault(word, word);
  }

  /** Replaces the twins of a prime and of angle brackets. */
  public static String inName(String name) {
    String plain = name.replace('′', '\'').replace('’', '\'').replace("″", "''");
    return plain.length() > 2 && plain.charAt(0) > '~'
        ? FANCY_ANGLES.matcher(plain).replaceAll("<$1>")
        : plain;
  }
}

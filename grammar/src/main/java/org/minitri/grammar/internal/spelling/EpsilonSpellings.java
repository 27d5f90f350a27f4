package org.minitri.grammar.internal.spelling;

import java.util.Set;

/** The signs for the empty string. The workbench's {@code EmptyWords} guesses at mere words. */
public final class EpsilonSpellings {
  private static final Set<String> ANYWHERE =
      Set.of(
          "ε",
          "ϵ",
          "ɛ",
          "𝜀",
          "𝜖",
          "𝛆",
          "𝛜",
          "𝜺",
          "𝝐",
          "\uF065",
          "eps",
          "epsilon",
          "\\epsilon",
          "\\varepsilon",
          "%empty",
          "<empty>",
          "<epsilon>");

  /** These mean ε only as a whole alternative: {@code λ x . E} has a terminal. */
  private static final Set<String> ALONE =
      Set.of("λ", "Λ", "Ɛ", "є", "Є", "∊", "∈", "€", "Epsilon", "EPSILON", "Eps", "EPS");

  private EpsilonSpellings() {}

  public static boolean alwaysMeans(String word) {
    return ANYWHERE.contains(word);
  }

  public static boolean canMean(String word) {
    return ANYWHERE.contains(word) || ALONE.contains(word);
  }
}

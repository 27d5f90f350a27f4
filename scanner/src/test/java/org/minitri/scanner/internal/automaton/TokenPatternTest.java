package org.minitri.scanner.internal.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenPatternTest {
  private static final List<String> ATOMS =
      words(
          "a b 1 - é 😀 . \\. \\d \\D \\w \\W \\s \\S \\n [ab] [^a] [a-c1] [-a] [a-] [^\\r\\n] \\x61 \\u0062 \\Qa.\\E (?i:a) \" & ~ #");
  private static final List<String> SLOW_ATOMS =
      words("[\\w&&[^b]] []a] \\p{L} \\P{L} \\p{Alpha} [\\p{Lu}\\d]");
  private static final List<String> CHARACTERS =
      List.of("a", "b", "A", "c", "1", "-", ".", " ", "\n", "é", "😀", "]", "\"", "&", "~", "#");

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  private static String pattern(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> ATOMS.get(random.nextInt(ATOMS.size()));
      case 1, 2 -> pattern(random, depth - 1) + pattern(random, depth - 1);
      case 3 -> "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + ")";
      default ->
          "(?:"
              + pattern(random, depth - 1)
              + ")"
              + List.of("*", "+", "?", "{2}", "{1,2}", "{0,}").get(random.nextInt(6));
    };
  }

  @Test
  void matchesWhatJavasOwnPatternsMatch() throws PatternException {
    Random random = new Random(1);
    int matched = 0;
    for (int i = 0; i < 300; i++) {
      String written = i < SLOW_ATOMS.size() ? SLOW_ATOMS.get(i) + "b?" : pattern(random, 2);
      Pattern java = Pattern.compile(written);
      if (java.matcher("").matches()) {
        assertThatThrownBy(() -> TokenPattern.compile(written))
            .hasMessageContaining("empty string");
        continue;
      }
      TokenPattern ours = TokenPattern.compile(written);
      for (int j = 0; j < 200; j++) {
        StringBuilder text = new StringBuilder();
        for (int length = 1 + random.nextInt(3); length > 0; length--) {
          text.append(CHARACTERS.get(random.nextInt(CHARACTERS.size())));
        }
        boolean matches = java.matcher(text).matches();
        assertThat(ours.matches(text.toString())).as("%s on %s", written, text).isEqualTo(matches);
        matched += matches ? 1 : 0;
      }
    }
    assertThat(matched).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          (a)\\1 => not regular: it has a back reference
          (?=a)b => not regular: it has a look-around
          a\\b => not regular
          a.*?b => the longest match wins
          ^a$ => an anchor has no meaning
          a* => matches the empty string
          (a => this is not a pattern
          a{5000} => limit
          """)
  void whatIsNoTokenPatternIsRefusedWithTheReason(String pattern, String reason) {
    assertThatThrownBy(() -> TokenPattern.compile(pattern)).hasMessageContaining(reason);
  }
}

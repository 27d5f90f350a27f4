package org.minitri.skeleton.internal.scanner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaPatternTest {
  @Test
  void makesARepeatedGroupPossessiveSoThatALongStringNeedsNoStack() {
    String pattern = JavaPattern.of("\"([^\"\\\\]|\\\\.)*\"").orElseThrow();
    assertThat('"' + "a\\n".repeat(100_000) + '"').matches(pattern);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a|ab", "a?(ab)?", "'([^']|'')*'", "(|a)b?", "(?i)a", "[^é]*\\p{L}", "\\Qa\\E"})
  void refusesWhatItCannotVouchFor(String pattern) {
    assertThat(JavaPattern.of(pattern)).isEmpty();
  }

  @Test
  void findsTheLongestMatchWithEveryPatternThatItAccepts() {
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 1500; i++) {
      String pattern = pattern(3, random);
      Optional<Pattern> java = JavaPattern.of(pattern).map(Pattern::compile);
      for (int j = 0; j < 20 && java.isPresent(); j++) {
        String text = random.ints(6, 'a', 'd').mapToObj(Character::toString).collect(joining());
        Matcher whole = Pattern.compile(pattern).matcher(text);
        int longest =
            IntStream.rangeClosed(0, 6)
                .filter(end -> whole.region(0, end).matches())
                .max()
                .orElse(-1);
        Matcher first = java.get().matcher(text);
        assertThat(first.lookingAt() ? first.end() : -1)
            .as("%s on %s", pattern, text)
            .isEqualTo(longest);
      }
      accepted += java.isPresent() ? 1 : 0;
    }
    assertThat(accepted).isBetween(300, 1200);
  }

  private static String pattern(int depth, Random random) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> List.of("a", "b", "c", "[ab]").get(random.nextInt(4));
      case 1, 2 -> pattern(depth - 1, random) + pattern(depth - 1, random);
      case 3 -> "(" + pattern(depth - 1, random) + "|" + pattern(depth - 1, random) + ")";
      default ->
          "("
              + pattern(depth - 1, random)
              + ")"
              + List.of("*", "+", "?", "{2}", "{0,2}").get(random.nextInt(5));
    };
  }
}

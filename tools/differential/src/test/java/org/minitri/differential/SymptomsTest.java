package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.differential.Difference.Kind;

/** Which differences are guessed to have one cause. */
class SymptomsTest {
  private static Difference rejection(String message) {
    return new Difference(Kind.VERDICT, "", "accepts", "rejects, with exit status 1: " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          line 3: expected ';' but found 'a' | line 17: expected ';' but found 'total' | true
          expected 'end' but found '?'       | expected ';' but found '?'              | true
          unknown name 'a' at 1:4            | unknown name 'b' at 12:1                | true
          expected 'end' but found '?'       | expected 'do' but found '+'             | false
          no loops yet                       | no signs yet                            | false
          """)
  void rejectionsAreAlikeInTheirWordsOrInTheirToken(String one, String other, boolean alike) {
    assertThat(rejection(one).resembles(rejection(other))).isEqualTo(alike);
  }

  @Test
  void twoKindsThatAreConfusedInEitherDirectionAreOneFault() {
    Difference one = new Difference(Kind.TREE, "Assign/Multiply", "Multiply", "Divide");
    assertThat(one.resembles(new Difference(Kind.TREE, "Write/Divide", "Divide", "Multiply")))
        .isTrue();
    assertThat(one.resembles(new Difference(Kind.TREE, "Block/If", "If", "While"))).isFalse();
  }
}

package org.minitri.repair;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** In the tables, ¶ is a line end. */
class SafeOrGuessTest {
  private static Fix fix(String text) {
    return Fix.of(Source.of("a.tri", text.replace('¶', '\n')), Language.TRIANGLE);
  }

  private static String textOf(Fix fix) {
    return fix.source().text().replace('\n', '¶');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      x := a¶p(x)                            | x := a;¶p(x)
      x := 1 # one¶p(x)                      | x := 1; ! one¶p(x)
      p(1) p(2)                              | p(1); p(2)
      x := [1, 2 3]                          | x := [1, 2, 3]
      let var n ~ Integer in p(n)            | let var n : Integer in p(n)
      if a then p(1); else p(2)              | if a then p(1) else p(2)
      whiel a do p(1))                       | while a do p(1)
      f(1,,,2)                               | f(1,2)
      r := {p ~ 1,,,¶q ~ 2,,,,,¶s ~ 3}       | r := {p ~ 1,¶q ~ 2,¶s ~ 3}
      """)
  void whatTheTextShowsIsFixed(String text, String fixed) {
    assertThat(textOf(fix(text))).isEqualTo(fixed);
    assertThat(fix(text).remaining()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      putint(next n)                         | putint(next, n)
      nothing nothing                        | nothing := nothing
      x := (a + b * c                        | x := (a + b * c)
      x := a[i + 1)                          | x := a[i + 1]
      p(1, )                                 | p(1 )
      x := then 1                            | x := 1
      let var n := MAX in p(n)               | let var n : MAX in p(n)
      while a do¶  p(1);¶  p(2)¶end          | while a do¶begin¶  p(1);¶  p(2)¶end
      if a then¶  p(x)¶p(0)                  | if a then¶  p(x)¶else;¶p(0)
      """)
  void whatItDoesNotShowIsAQuestionAndNeedsAsking(String text, String guessed) {
    Fix fix = fix(text);
    assertThat(fix.changesAnything()).isFalse();
    assertThat(fix.remaining())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.fix()).isEmpty();
              assertThat(error.guess()).isNotEmpty();
              assertThat(error.help()).startsWith("did you mean").endsWith("?");
            });
    assertThat(textOf(fix.withGuesses())).isEqualTo(guessed);
    assertThat(fix.withGuesses().remaining()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      p(1 + );¶y = 1;¶Begin p(1) end         | p(1 + );¶y := 1;¶begin p(1) end
      p(1 + );¶if a then p(1); else p(2)     | p(1 + );¶if a then p(1); else p(2)
      p(1 + ); y = 1                         | p(1 + ); y = 1
      x = 1;¶loop p(1) end;¶y = 2            | x := 1;¶loop p(1) end;¶y = 2
      loop p(1) end;¶x := a – b              | loop p(1) end;¶x := a – b
      """)
  void besideADoubtOnlyWhatLosesNothingAndStandsApartIsFixed(String text, String fixed) {
    assertThat(textOf(fix(text))).isEqualTo(fixed);
  }

  @Test
  void adviceThatIsOnlyAGuessEndsInAQuestion() {
    assertThat(fix("loop p(1) end;\nn++").remaining().get(1).help())
        .isEqualTo("write 'n := n + 1'; is that what you meant?");
  }

  @Test
  void aRunOfSeparatorsIsOneErrorThatAsksForNoItem() {
    assertThat(Errors.of(Source.of("a.tri", "f(1,,,2)")))
        .extracting(Diagnostic::help)
        .containsExactly("remove the extra ',' marks");
    assertThat(Errors.placesAndCodes(Source.of("a.tri", "r := {p ~ 1,,,\nq ~ 2,,,,,\ns ~ 3}")))
        .isEqualTo("1:extra-token 2:extra-token");
  }
}

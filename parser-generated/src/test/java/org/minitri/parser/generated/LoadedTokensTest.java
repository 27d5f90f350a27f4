package org.minitri.parser.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.parser.generated.Languages.load;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Source;

class LoadedTokensTest {
  private static final String FILE =
      """
      %token Hex = /[a-f]+/
      %token Name = /[a-z]+/
      %token String = /"[^"\\r\\n]*"/ "a string"
      %comment "--"
      %comment "(*" "*)" nested
      S ::= (Hex | Name | String | "if" | "<" | "<=" | "-" | "(" | "'s")* @S
      """;

  private static TokenSequence scan(String file, String text) {
    return load(file).definition().vocabulary().scan(Source.of("", text));
  }

  private static String kinds(String file, String text) {
    TokenSequence tokens = scan(file, text);
    return IntStream.range(0, tokens.size() - 1)
        .mapToObj(index -> tokens.type(index).symbol())
        .collect(Collectors.joining(" "));
  }

  @Test
  void theLongestMatchWinsAndThenAKeywordAndThenTheFirstPattern() {
    assertThat(kinds(FILE, "<=< if iffy face faces")).isEqualTo("<= < if Name Hex Name");
  }

  @Test
  void commentsAreSkippedAndMayNest() {
    assertThat(kinds(FILE, "- -- if\n(* (* if *) if *) (\"(*\"")).isEqualTo("- ( String");
  }

  @Test
  void onlyKeywordsIgnoreCase() {
    assertThat(kinds(FILE.replace("a-z", "a-zA-Z") + "%ignore-case", "IF If FACE"))
        .isEqualTo("if if Name");
  }

  @Test
  void commentNoneFreesAnInheritedMark() {
    String file = "%extends mini\n%comment none\nprimary-Expression |= \"!\" Identifier @Not";
    assertThat(kinds(file, "! a")).isEqualTo("! Identifier");
  }

  @Test
  void aStringOrACommentThatIsNotClosedIsOneError() {
    assertThat(Languages.messages(Languages.parse(FILE, "if \"two words? \nif")))
        .singleElement()
        .asString()
        .startsWith("this starts a string, which is not closed on its line");
    assertThat(scan(FILE, "if \"two words? \nif").spelling(1)).isEqualTo("\"two words?");
    assertThat(Languages.messages(Languages.parse(FILE, "if (* ? \n ?")))
        .singleElement()
        .asString()
        .startsWith("this comment is never closed with '*)'");
  }

  @Test
  void pastedCharactersAreReportedAndReadAsTheirTwins() {
    String text = "“two words”\u00A0– ≤";
    assertThat(kinds(FILE, text)).isEqualTo("String - <=");
    assertThat(scan(FILE, text).diagnostics()).hasSize(3);
  }

  @Test
  void thereMayBeHundredsOfKinds() {
    String keywords =
        IntStream.range(0, 900).mapToObj(i -> "\"k" + i + "\"").collect(Collectors.joining("|"));
    assertThat(Languages.tree("S ::= (" + keywords + ")* \"k899x\" @S", "k0 k64 k899 k899x"))
        .isEqualTo("S");
  }

  /**
   * Each start could read on to the end in vain. Without the scanner's memory, this takes hours.
   */
  @Test
  void aPatternThatFailsLateDoesNotMakeScanningQuadratic() {
    String file = "%token Long = /a+b/\nS ::= (Long | \"a\")* @S";
    assertThat(scan(file, "a".repeat(1_000_000)).size()).isEqualTo(1_000_001);
  }
}

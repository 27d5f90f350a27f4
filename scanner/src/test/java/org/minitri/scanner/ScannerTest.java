package org.minitri.scanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.scanner.Language.MINI_TRIANGLE;
import static org.minitri.scanner.Language.TRIANGLE;
import static org.minitri.scanner.TokenKind.CHARACTER_LITERAL;
import static org.minitri.scanner.TokenKind.END_OF_TEXT;
import static org.minitri.scanner.TokenKind.IDENTIFIER;
import static org.minitri.scanner.TokenKind.ILLEGAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

class ScannerTest {
  private static Tokens scan(String text, Language language) {
    return Scanner.scan(Source.of("", text), language);
  }

  private static List<String> spellings(String text, Language language) {
    Tokens tokens = scan(text, language);
    return IntStream.range(0, tokens.size() - 1).mapToObj(tokens::spelling).toList();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aKeywordOrMarkIsOneOnlyInItsLanguage(Language language) {
    for (TokenKind kind : TokenKind.values()) {
      if (kind.hasFixedSpelling()) {
        boolean likeAnOperator =
            language.operatorCharacters().indexOf(kind.symbol().charAt(0)) >= 0;
        TokenKind otherwise =
            kind.isKeyword() ? IDENTIFIER : likeAnOperator ? TokenKind.OPERATOR : ILLEGAL;
        assertThat(scan(kind.symbol(), language).kind(0))
            .isEqualTo(kind.isIn(language) ? kind : otherwise);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"If", "iff", "i", "end1", "BEGIN", "whilewhile", "recordrecord"})
  void wordsThatAreNearlyKeywordsAreNames(String word) {
    assertThat(scan(word, TRIANGLE).kind(0)).isEqualTo(IDENTIFIER);
    assertThat(spellings(word, TRIANGLE)).containsExactly(word);
  }

  @Test
  void anOperatorIsOneCharacterOnlyInMiniTriangle() {
    assertThat(spellings("a<=-b:=:007x", MINI_TRIANGLE))
        .containsExactly("a", "<", "=", "-", "b", ":=", ":", "007", "x");
    assertThat(spellings("a<=-b:=-1", TRIANGLE)).containsExactly("a", "<=-", "b", ":=", "-", "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'a'", "'''", "'!'", "' '", "'\t'", "'é'", "'😀'", "'∼'", "'’'"})
  void aCharacterLiteralHoldsAnyOneCharacter(String literal) {
    Tokens tokens = scan(literal + ";", TRIANGLE);
    assertThat(tokens.kind(0)).isEqualTo(CHARACTER_LITERAL);
    assertThat(spellings(literal + ";", TRIANGLE)).containsExactly(literal, ";");
    assertThat(tokens.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"'", "'a", "''", "'\n'", "'\r'", "'ab'"})
  void aQuoteThatOpensNoLiteralIsIllegal(String text) {
    assertThat(scan(text, TRIANGLE).kind(0)).isEqualTo(ILLEGAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {" ", "\t", "\f", "\u00A0", "\r", "\r\n", "! é ∼ '\n", "!\r", "                  "})
  void blanksAndCommentsOnlyPartTokens(String gap) {
    assertThat(spellings(gap + "a" + gap + "b" + gap + "! no line end", MINI_TRIANGLE))
        .containsExactly("a", "b");
  }

  @Test
  void aPastedCharacterGetsOneErrorAndIsReadAsItsTwin() {
    String text = "n ∼ a –1 ≤ ’x’";
    assertThat(spellings(text, TRIANGLE)).containsExactly("n", "~", "a", "-", "1", "<=", "'x'");
    assertThat(scan(text, TRIANGLE).diagnostics())
        .hasSize(4)
        .first()
        .extracting(Diagnostic::message)
        .isEqualTo("'∼' (U+223C) only looks like '~'");
  }

  @Test
  void theEndOfTheTextStandsRightAfterTheLastToken() {
    Tokens tokens = scan("ab  ! comment\n", MINI_TRIANGLE);
    assertThat(tokens.kind(1)).isEqualTo(END_OF_TEXT);
    assertThat(tokens.span(1)).isEqualTo(new Span(2, 2));
  }

  @Test
  void tokensThatAreSpeltAlikeShareOneString() {
    Tokens tokens = scan("aRatherLongName n aRatherLongName n", MINI_TRIANGLE);
    assertThat(tokens.spelling(2)).isSameAs(tokens.spelling(0));
    assertThat(tokens.spelling(3)).isSameAs(tokens.spelling(1));
  }

  @Test
  void manyNamesOfEveryLengthKeepTheirSpellings() {
    Random random = new Random(1);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 50_000; i++) {
      StringBuilder name = new StringBuilder("a");
      random.ints(random.nextInt(30), 0, 3).forEach(letter -> name.append("aB1".charAt(letter)));
      names.add(name.toString());
    }
    assertThat(spellings(String.join(" ", names), TRIANGLE)).isEqualTo(names);
  }

  @Property(seed = "1", tries = 3000)
  void tokensAreInOrderAndSpeltAsInTheText(
      @ForAll("texts") String text, @ForAll Language language) {
    Tokens tokens = scan(text, language);
    int end = 0;
    for (int i = 0; i < tokens.size(); i++) {
      assertThat(tokens.start(i)).isGreaterThanOrEqualTo(end);
      end = tokens.end(i);
      if (tokens.diagnostics().isEmpty()) {
        assertThat(tokens.source().text(tokens.span(i))).isEqualTo(tokens.spelling(i));
      }
    }
    assertThat(end).isLessThanOrEqualTo(text.length());
  }

  /**
   * The fast path works on stretches of the text, so a token is tried at every distance from a cut.
   */
  @Test
  void tokensAreTheSameWhereverTheyStand() {
    String text =
        "x:='!';y:=''' ! it's\nabcdefghijklmnopq:==a<=-1 'a 'é' ’b’ c–1\0\0 aRatherLongName;"
            .repeat(3);
    List<String> expected = spellings(text, TRIANGLE);
    assertThat(expected.subList(0, expected.size() / 3))
        .containsExactly(
            "x",
            ":=",
            "'!'",
            ";",
            "y",
            ":=",
            "'''",
            "abcdefghijklmnopq",
            ":=",
            "=",
            "a",
            "<=-",
            "1",
            "'",
            "a",
            "'é'",
            "'b'",
            "c",
            "-",
            "1",
            "\0",
            "\0",
            "aRatherLongName",
            ";");
    for (int blanks = 1; blanks < 600; blanks++) {
      assertThat(spellings(" ".repeat(blanks) + text, TRIANGLE)).isEqualTo(expected);
    }
  }

  @Test
  void aStrayQuoteDoesNotChangeHowTheNextIsRead() {
    assertThat(spellings("'\n'\0 '\0' ", TRIANGLE)).containsExactly("'", "'", "\0", "'\0'");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theFastPathNeverChangesAResult(Language language) {
    String[] pieces =
        "if|x|1|1x| | |\n|\r|!|'|'a'|:|=|:=|<|-|(|é|∼|’|≤|：|ﬁ|\0|#|😀|end".split("\\|", -1);
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(400), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      Source source = Source.of("", text.toString());
      BuiltInVocabulary vocabulary = BuiltInVocabulary.of(language);
      assertThat(TokenListing.of(vocabulary.scan(source)))
          .isEqualTo(TokenListing.of(vocabulary.scanWithoutFastPath(source)));
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings()
        .withChars("if1 \n\r!'':=<-(é∼’≤：ﬁ\u00A0\0\uD83D\uDE00".toCharArray())
        .ofMaxLength(20);
  }
}

package org.minitri.parser.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.minitri.parser.generated.Languages.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

class LanguageFileMistakesTest {
  private static Diagnostic onlyError(String file) {
    LanguageFileException refusal =
        assertThrows(
            LanguageFileException.class, () -> LoadedLanguage.load(Source.of("own.ebnf", file)));
    assertThat(refusal.diagnostics()).filteredOn(Diagnostic::isError).hasSize(1);
    return refusal.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
  }

  private static String textAt(Diagnostic diagnostic, String file) {
    return file.substring(diagnostic.span().start(), diagnostic.span().end());
  }

  /**
   * Each line follows {@code %extends mini}; then come the code, the marked text and some words.
   */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      textBlock =
          """
          single-Command |= "do" Comand ¦ undefined-name ¦ Comand ¦ did you mean Command?
          single-command |= "skip" ¦ undefined-name ¦ single-command ¦ did you mean single-Command?
          Program ::= Command EOF ¦ undefined-name ¦ EOF ¦ leave it out
          single-Command |= "say" string ¦ missing-pattern ¦ string ¦ %token string = /
          single-Command |= "!=" ¦ token-never-wins ¦ "!=" ¦ '!' starts a comment
          Expression |= Expression ¦ left-recursion ¦ Expression ¦ can start with itself
          Type-denoter ::= "[" Type-denoter "]" ¦ endless-rule ¦ Type-denoter ::= "[" Type-denoter "]" ¦ it never ends
          single-Command |= Type-denoter "x" ¦ conflict ¦ Type-denoter "x" ¦ the shortest input is: • Identifier
          single-Command |= "if" Expression "then" single-Command ¦ conflict ¦ "if" Expression "then" single-Command ¦ %prefer single-Command -> "else"
          Command ::= single-Command (";" single-Command)* ";"? ¦ conflict ¦ (";" single-Command)* ¦ List ::= single-Command (";" List?)?
          Expression ::= Identifier | Expression Operator Expression ¦ conflict ¦ Expression Operator Expression ¦ this is ambiguous
          %token Identifier = /[a-z]*/ ¦ bad-pattern ¦ /[a-z]*/ ¦ matches the empty string
          %token Identifier = /(a|b)*a(a|b){20}/ ¦ bad-pattern ¦ /(a|b)*a(a|b){20}/ ¦ 10,000
          %comment "(*" "*)" "x" ¦ bad-directive ¦ %comment "(*" "*)" "x" ¦ which nested may follow
          %extends triangle ¦ bad-extends ¦ %extends triangle ¦ a file extends one language
          """)
  void aMistakeIsOneErrorOnTheUsersOwnLine(String line, String code, String marked, String words) {
    String file = "%extends mini\n" + line + "\n";
    Diagnostic error = onlyError(file);
    assertThat(error.code()).isEqualTo(code);
    assertThat(error.span().start()).isGreaterThan(file.indexOf('\n'));
    assertThat(textAt(error, file)).isEqualTo(marked);
    assertThat(error.message() + " " + error.help()).contains(words).doesNotContainPattern("_\\d");
  }

  @Test
  void aPatternThatAnEarlierOneCoversCanNeverWin() {
    String file = "%token A = /[a-z]+/\n%token B = /[a-c]/\nS ::= A B";
    assertThat(onlyError(file).message()).startsWith("the token B can never win");
  }

  @Test
  void aCycleOfFilesIsNamed(@TempDir Path folder) throws Exception {
    Path first = Files.writeString(folder.resolve("a.ebnf"), "%extends \"b.ebnf\"");
    Files.writeString(folder.resolve("b.ebnf"), "%extends \"./a.ebnf\"");
    assertThat(assertThrows(LanguageFileException.class, () -> LoadedLanguage.load(first)))
        .hasMessageContainingAll("a.ebnf:1:1: error:", "extend each other in a cycle", "b.ebnf");
  }

  @Test
  void aNewMarkThatTakesAnInheritedSpellingIsAWarning() {
    String file = "%extends triangle\nsingle-Command |= Identifier \"++\" @Increment\n";
    assertThat(load(file).warnings())
        .extracting(Diagnostic::message)
        .containsExactly("'++' is now a mark, and no longer an operator");
    assertThat(load(file + "%token Operator = /[-+]+/").warnings()).isEmpty();
  }

  @Test
  void whatIsInheritedAndNoLongerAppliesIsDroppedWithoutAWord() {
    assertThat(load("%extends triangle\nsingle-Command ::= \"skip\" @Skip").warnings()).isEmpty();
  }

  @Test
  void aLanguagePastALimitIsRefused() {
    assertThat(onlyError(joined(2001, i -> "R" + i + " ::= \"a\"\n")).message())
        .endsWith("more rules than the limit of 2,000");
    assertThat(onlyError("S ::= " + joined(1001, i -> "\"k" + i + "\" ")).message())
        .endsWith("more kinds of token than the limit of 1,000");
    String doubling = joined(40, i -> "R%d ::= R%d R%d\n".formatted(i, i + 1, i + 1));
    assertThat(onlyError(doubling + "R40 ::= \"a\"").message()).contains("limit of 10,000 tokens");
  }

  private static String joined(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}

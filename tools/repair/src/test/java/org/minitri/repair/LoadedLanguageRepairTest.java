package org.minitri.repair;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.ast.SyntaxNode;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.LoadedLanguageUnderTest;
import org.minitri.differential.internal.generation.Mutator;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.generation.Speller;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.generated.internal.TableLanguage;
import org.minitri.parser.internal.TreeParser;
import org.minitri.repair.internal.Repairer;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** In the tables, ¶ is a line end. */
class LoadedLanguageRepairTest {
  private static final Path GRAMMARS = Path.of(System.getProperty("minitri.root"), "grammar");

  /** Each construct closes itself, so that 'begin' is an ordinary name. */
  private static final String CLOSED =
      """
      %extends triangle
      single-Command ::= "skip" @Skip
                       | Identifier "(" Actuals? ")" @Call
                       | Identifier ":=" Expression @Assign
                       | "if" Expression "then" Command "end" @If
                       | "if" Expression "then" Command "else" Command "end" @IfElse
                       | "loop" "while" Expression "do" Command "end" @While
                       | "loop" "do" Command "until" Expression "end" @Until
                       | "loop" "do" Command "while" Expression "end" @DoWhile
                       | "let" Declaration "in" Command "end" @Let
      Declaration ::= Compound (";" Compound)* @SequentialDeclaration
      Compound ::= single-Declaration | "local" Declaration "in" Declaration "end" @Local
      """;

  private static final Map<String, LoadedLanguage> LANGUAGES =
      Map.of(
          "closed", load(Source.of("closed.ebnf", CLOSED)),
          "extended", shipped("languages/extended-triangle"),
          "pl0", shipped("languages/pl0"),
          "c", shipped("languages/small-c"));

  private static LoadedLanguage shipped(String name) {
    return assertDoesNotThrow(() -> LoadedLanguage.load(GRAMMARS.resolve(name + ".ebnf")));
  }

  private static LoadedLanguage load(Source file) {
    return assertDoesNotThrow(() -> LoadedLanguage.load(file));
  }

  private static LoadedLanguage language(String name) {
    return requireNonNull(LANGUAGES.get(name));
  }

  private static Source source(String text) {
    return Source.of("a", text.replace('¶', '\n'));
  }

  private static Stream<Source> brokenPrograms(LoadedLanguage loaded, int count) {
    LanguageUnderTest language = new LoadedLanguageUnderTest(loaded.definition());
    SplittableRandom random = new SplittableRandom(6);
    ProgramGenerator generator = new ProgramGenerator(language, random);
    Mutator mutator = new Mutator(language, random);
    Speller speller = new Speller(language, random);
    return Stream.generate(() -> mutator.mutate(generator.next(20), generator.next(5)))
        .map(words -> Source.of("", speller.layOut(words)))
        .limit(count);
  }

  @ParameterizedTest
  @CsvSource({"triangle, TRIANGLE", "mini-triangle, MINI_TRIANGLE"})
  void aBuiltInLanguageIsRepairedAlikeWhenItIsLoaded(String file, Language builtIn) {
    LoadedLanguage loaded = shipped(file);
    Repairer repairer =
        new Repairer(TreeParser.of(new TableParser()), TableLanguage.of(builtIn).table());
    brokenPrograms(loaded, 150)
        .forEach(
            program ->
                assertThat(RepairingParser.parse(loaded, program).errors())
                    .as(program.text())
                    .usingRecursiveFieldByFieldElementComparatorOnFields("code", "span", "fix")
                    .isEqualTo(repairer.parse(Scanner.scan(program, builtIn)).errors()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "extended", "pl0", "c"})
  void theVerdictIsKeptAndAFixThatLosesTextLeavesAValidProgram(String name) {
    LoadedLanguage language = language(name);
    brokenPrograms(language, 100)
        .forEach(
            program -> {
              assertThat(RepairingParser.parse(language, program).hasErrors())
                  .as(program.text())
                  .isEqualTo(language.parse(program).hasErrors());
              Source fixed = Fix.of(program, language).source();
              if (language.parse(fixed).hasErrors()) {
                assertThat(fixed.text())
                    .as(program.text())
                    .hasSizeGreaterThanOrEqualTo(program.text().length());
              }
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      extended | repeat p(1) untl a                  | repeat p(1) until a
      extended | for i from 1 to 9 p(i)              | for i from 1 to 9 do p(i)
      extended | x = 1 // one                        | x := 1 // one
      closed   | if a then¶  p(1)¶else¶  p(2);¶p(3)  | if a then¶  p(1)¶else¶  p(2)¶end;¶p(3)
      closed   | if a then p(1); end                 | if a then p(1) end
      pl0      | var a b; a = 1.                     | var a, b; a := 1.
      pl0      | const n := 5; begin ! n¶? m end.    | const n = 5; begin ! n;¶? m end.
      c        | int f() {¶  x = 1¶  retrun x;¶}     | int f() {¶  x = 1;¶  return x;¶}
      c        | int f() {¶  g(1;¶}¶# done           | int f() {¶  g(1);¶}¶// done
      c        | int f() {¶  x := 1;¶¶int g() {}     | int f() {¶  x = 1;¶}¶¶int g() {}
      """)
  void closersSeparatorsAndKeywordsAreWorkedOutFromTheGrammar(
      String name, String text, String fixed) {
    assertThat(Fix.of(source(text), language(name)).source().text())
        .isEqualTo(source(fixed).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      extended | for i := 1 to 9 do p(i)             | expected 'from', but found ':='
      extended | let var a: T := 1 in p(a)           | expected ';' or 'in', but found ':='
      extended | while a do { p(1) }                 | a block is written 'begin ... end', not with braces
      extended | x := 1.5                            | there are no numbers with a decimal point, such as 1.5
      closed   | for i := 1 to 9 do p(i) end         | 'for' starts no command here
      closed   | begin p(1); p(2) end                | 'begin' starts no command here
      closed   | if a then p(1) else p(2)            | the 'if' on line 1 is never closed: 'end' is missing
      closed   | loop p(1) end                       | expected 'do' or 'while', but found 'p'
      closed   | loop do p(1) end                    | expected ';', 'until' or 'while', but found 'end'
      closed   | let in skip end                     | a declaration is missing before 'in'
      closed   | let rec proc p() ~ skip in p() end  | 'rec' starts no declaration here
      c        | int f() { repeat g(); }             | 'repeat' starts no statement here
      """)
  void trianglesAdviceIsGivenOnlyWhereItIsTrue(String name, String text, String message) {
    assertThat(RepairingParser.parse(language(name), source(text)).errors())
        .extracting(Diagnostic::message)
        .containsExactly(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x := ", "put(1.5)", "select n of 1 end", "let in p(1)", "let var a: in p(1)"})
  void whatIsInventedIsTheSameErrorNodeAsInTriangle(String text) {
    Source program = Source.of("a.tri", text);
    assertThat(kinds(RepairingParser.parse(language("extended"), program).tree()))
        .isEqualTo(kinds(new RepairingParser(new TableParser()).parse(program).program()))
        .contains("Error");
  }

  private static String kinds(SyntaxNode node) {
    return node.kind() + node.children().stream().map(LoadedLanguageRepairTest::kinds).toList();
  }

  @Test
  void anUnclosedStringOrCommentIsOneErrorWithWhatItSwallows() {
    Source program = source("int f() {¶  g(\"a);¶  x = 1;¶  g(1, \"b);¶  /* open¶}");
    assertThat(RepairingParser.parse(language("c"), program).errors())
        .extracting(error -> Errors.line(program, error) + ":" + error.code() + error.guess())
        .containsExactly("2:illegal-character[]", "4:illegal-character[]", "5:illegal-character[]");
  }

  @Test
  void aLanguageMayHaveHundredsOfKeywords() {
    String commands =
        IntStream.range(0, 400)
            .mapToObj(i -> "\"op" + i + "x\" Name \";\"")
            .collect(Collectors.joining(" | "));
    LoadedLanguage language =
        load(Source.of("wide.ebnf", "%token Name = /[a-z]+/\nP ::= C*\nC ::= " + commands));
    assertThat(Fix.of(source("op7x a¶op399x b;"), language).source().text())
        .isEqualTo("op7x a;\nop399x b;");
  }
}

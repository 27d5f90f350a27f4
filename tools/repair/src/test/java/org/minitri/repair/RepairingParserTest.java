package org.minitri.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.minitri.ast.Dump;
import org.minitri.ast.Walker;
import org.minitri.differential.Fuzzer;
import org.minitri.differential.Oracle;
import org.minitri.differential.internal.generation.Mutator;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.generation.Speller;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

class RepairingParserTest {
  private static final Parser PARSER = new RepairingParser(new HandwrittenParser());

  @ParameterizedTest
  @EnumSource(Language.class)
  void bothParsersGiveTheSameSoundResult(Language language) {
    new Fuzzer(new RepairingParser(new TableParser()), PARSER)
        .run(language, 1, 1200)
        .assertNoFinding();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theVerdictIsKeptAndNoNameIsMadeUp(Language language) {
    SplittableRandom random = new SplittableRandom(2);
    ProgramGenerator generator = new ProgramGenerator(language, random);
    for (int i = 0; i < 600; i++) {
      List<String> words =
          new Mutator(language, random).mutate(generator.next(20), generator.next(5));
      Source source = Source.of("", new Speller(language, random).layOut(words));
      ParseResult result = PARSER.parse(source, language);
      assertThat(result.hasErrors())
          .as(source.text())
          .isEqualTo(new TableParser().parse(source, language).hasErrors());
      Walker.walk(
          result.program(),
          (node, depth) -> {
            if (node.spelling().matches("\\w+")) {
              assertThat(source.text()).contains(node.spelling());
            }
          });
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.mt  | x :=                   | ErrorExpression
      a.mt  | if a then p(1) else    | ErrorCommand
      a.mt  | let in p(1)            | ErrorDeclaration
      a.mt  | let var a: in p(1)     | ErrorTypeDenoter
      a.mt  | let var : T in p(1)    | ErrorToken
      a.tri | put("some text")       | ErrorExpression
      """)
  void whatIsInventedIsOneErrorNode(String name, String text, String kind) {
    assertThat(Dump.text(PARSER.parse(Source.of(name, text)).program()).lines().map(String::strip))
        .filteredOn(line -> line.startsWith("Error"))
        .containsExactly(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.mt  | begin p(a;) q(b) end                 | swapped-tokens
      a.tri | p(a 1 b)                             | wrong-token
      a.tri | x := a{1}                            | wrong-token
      a.mt  | begin x = 1 y = 2 end                | wrong-token
      a.mt  | let var a, b: T := 0 in a := b       | name-list var-initializer
      """)
  void mistakesSideBySideAreCountedAsAPersonWould(String name, String text, String codes) {
    assertThat(PARSER.parse(Source.of(name, text)).errors())
        .extracting(Diagnostic::code)
        .containsExactly(codes.split(" "));
  }

  @Test
  void aTokenThatIsInsertedAfterARescannedLineHasASoundSpan() {
    Source source =
        Source.of(
            "a.mt",
            "begin\n  put(\"Hi!\")\n  x := 1;\n  put(\"Hi!\");\n  now we are all but done\nend");
    assertThat(Oracle.of(PARSER, PARSER).check(source, Language.MINI_TRIANGLE)).isEmpty();
  }

  @Test
  void eachOfHundredsOfMistakesGetsItsErrorAndThenTheSynchSetsTakeOver() {
    Source source =
        Source.of("a.mt", "begin\n" + "  total = total + 1;\n".repeat(1000) + "  p(1)\nend");
    List<String> codes = PARSER.parse(source).errors().stream().map(Diagnostic::code).toList();
    assertThat(codes).endsWith("unexpected-token");
    assertThat(codes.subList(0, 800)).containsOnly("wrong-token");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void noiseHidesNoMistakeBeforeItOrAfterIt(Language language) {
    Speller speller = new Speller(language, new SplittableRandom(3));
    String noise =
        Stream.generate(speller::anyToken).limit(20_000).collect(Collectors.joining(" "));
    String text = "begin x = 1 + 2 + 3;\n" + noise + ";\np(1);\np(2 3);\np(4) end";
    List<Diagnostic> errors = PARSER.parse(Source.of("", text), language).errors();
    assertThat(errors.get(0).code()).isEqualTo("wrong-token");
    assertThat(errors)
        .anyMatch(error -> Math.abs(error.span().start() - text.lastIndexOf('3')) < 2);
  }
}

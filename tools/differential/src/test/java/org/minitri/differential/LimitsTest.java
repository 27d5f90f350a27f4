package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.ast.Command.SequentialCommand;
import org.minitri.ast.Dump;
import org.minitri.ast.Program;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

class LimitsTest {
  private static final List<Parser> PARSERS = List.of(new HandwrittenParser(), new TableParser());

  private static void assertBothGive(Source source, String... codes) {
    for (Parser parser : PARSERS) {
      assertThat(parser.parse(source).diagnostics())
          .extracting(Diagnostic::code)
          .containsExactly(codes);
    }
    assertThat(
            Oracle.of(PARSERS.get(0), PARSERS.get(1)).check(source, Language.ofFile(source.name())))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.mt  |                | begin                | x := 1 | end  |
      a.mt  |                | while a do           | x := 1 |      |
      a.mt  |                | if a then p(1) else  | x := 1 |      |
      a.mt  |                | let var a: T in      | x := 1 |      |
      a.mt  | x :=           | (1 + -               | 1      | )    |
      a.tri | x :=           | f(                   | 1      | )    |
      a.tri | x :=           | {a ~ [               | 1      | ]}   |
      a.tri | x :=           | a[                   | 1      | ]    |
      a.tri | x :=           | let const c ~        | 1      | in 1 |
      a.tri |                | let proc p() ~ begin | x := 1 | end in |
      a.tri | let var a:     | record b: array 1 of | T      | end  | in
      a.tri | let proc p(    | proc q(              | a: T   | )    | ) ~ in
      """)
  void aThousandLevelsWorkAndAHundredThousandGetOneError(
      String name, String before, String opener, String core, String closer, String after) {
    IntFunction<Source> nested =
        levels ->
            Source.of(
                name,
                times(1, before)
                    + times(levels, opener)
                    + times(1, core)
                    + times(levels, closer)
                    + times(1, after));
    assertBothGive(nested.apply(1000));
    assertBothGive(nested.apply(100_000), "nesting-too-deep");
  }

  private static String times(int count, String words) {
    return words == null ? "" : (words + " ").repeat(count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"+ a", ".a", "[1]", "-"})
  void fiveThousandOperatorsOrSelectorsInARowWork(String link) {
    assertBothGive(Source.of("a.tri", "x := a " + times(5000, link) + "+ 1"));
  }

  @Test
  void aMillionCommandsInOneBlockParseAndDump() throws IOException {
    Source source = Source.of("a.mt", "begin " + "p(1);".repeat(999_999) + "p(1) end");
    for (Parser parser : PARSERS) {
      Program program = parser.parse(source).program();
      assertThat(((SequentialCommand) program.command()).commands().size()).isEqualTo(1_000_000);
      var dump = new ByteArrayOutputStream();
      Dump.text(program, dump);
      assertThat(dump.size())
          .isEqualTo(
              "Program\n  SequentialCommand\n".length()
                  + 1_000_000 * "    CallCommand p\n      IntegerExpression 1\n".length());
    }
  }

  @Test
  void aSmallStackIsEnough() throws InterruptedException {
    List<ParseResult> results = new ArrayList<>();
    Source source = Source.of("a.tri", "x := " + times(1000, "f(") + times(1000, ")"));
    Thread small =
        new Thread(
            null,
            () -> PARSERS.forEach(parser -> results.add(parser.parse(source))),
            "small",
            256 << 10);
    small.start();
    small.join();
    assertThat(results).hasSize(2).noneMatch(ParseResult::hasErrors);
  }
}

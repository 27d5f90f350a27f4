package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** The differential tests. The profile {@code mutation} shows how much they alone can catch. */
class ParsersAgreeTest {
  private static final Parser HAND = new HandwrittenParser();
  private static final Parser TABLE = new TableParser();

  @ParameterizedTest
  @EnumSource(Language.class)
  void onGeneratedAndBrokenPrograms(Language language) {
    FuzzReport report = new Fuzzer(TABLE, HAND).run(language, 1, 6000);
    report.assertNoFinding();
    assertThat(report.coverage().isComplete()).isTrue();
    assertThat(report.valid()).isBetween(2000, 3000);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void withoutRecovery(Language language) {
    new Fuzzer(TABLE.withoutRecovery(), HAND.withoutRecovery())
        .run(language, 2, 1000)
        .assertNoFinding();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void onEitherSideOfTheNestingLimit(Language language) {
    for (int depth = Parser.MAX_NESTING - 2; depth <= Parser.MAX_NESTING + 1; depth++) {
      for (String text :
          List.of("begin ".repeat(depth) + "end", "x := " + "- ".repeat(depth) + "1")) {
        assertThat(Oracle.of(TABLE, HAND).check(Source.of("deep", text), language)).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void onMorePhrasesInARowThanMayBeOpen(Language language) {
    Source source =
        Source.of("long", "begin " + "x := 1;".repeat(2 * Parser.MAX_NESTING) + "p(1) end");
    assertThat(Oracle.of(TABLE, HAND).check(source, language)).isEmpty();
  }
}

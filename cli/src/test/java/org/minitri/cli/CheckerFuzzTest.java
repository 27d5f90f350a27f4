package org.minitri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minitri.checker.Checker;
import org.minitri.differential.internal.generation.Mutator;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.generation.Speller;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.repair.RepairingParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Source;

/** Checks generated and broken programs. {@code -Dminitri.cases=N} makes the run longer. */
class CheckerFuzzTest {
  private static final int CASES = Integer.getInteger("minitri.cases", 50);
  private static final Parser HAND = new HandwrittenParser();
  private static final List<Parser> RECOVERIES =
      List.of(HAND, HAND.withoutRecovery(), new RepairingParser(HAND));

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @EnumSource(Language.class)
  void anyGeneratedProgramCanBeChecked(Language language) {
    ProgramGenerator generator = new ProgramGenerator(language, random);
    Mutator mutator = new Mutator(language, random);
    Speller speller = new Speller(language, random);
    for (int i = 0; i < CASES; i++) {
      List<String> words = generator.next(1 + random.nextInt(60));
      check(speller.layOut(words), language);
      check(speller.layOut(mutator.mutate(words, generator.next(20))), language);
    }
  }

  /** A generated program declares few of its names, so most rules are reached only by these. */
  @ParameterizedTest
  @EnumSource(Language.class)
  void anyExampleWithItsTokensMixedUpCanBeChecked(Language language) throws IOException {
    List<Tokens> examples = new ArrayList<>();
    for (String folder : List.of("valid", "contextual")) {
      for (Path path : CorpusTest.programsIn(folder)) {
        if (Language.ofFile(path.toString()) == language) {
          examples.add(Scanner.scan(Source.read(path)));
        }
      }
    }
    for (int i = 0; i < 2 * CASES; i++) {
      check(mixUp(examples.get(random.nextInt(examples.size()))), language);
    }
  }

  /** Puts other tokens of a program in the place of a few, and mostly ones of the same kind. */
  private String mixUp(Tokens tokens) {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < tokens.size() - 1; i++) {
      if (random.nextInt(tokens.size()) < 5) {
        int place = i;
        boolean anyKind = random.nextInt(15) == 0;
        int[] others =
            IntStream.range(0, tokens.size())
                .filter(other -> anyKind || tokens.kind(other) == tokens.kind(place))
                .toArray();
        edits.add(new Edit(tokens.span(i), tokens.spelling(others[random.nextInt(others.length)])));
      }
    }
    return Edit.apply(tokens.source().text(), edits);
  }

  private static void check(String text, Language language) {
    Source source = Source.of("fuzzed", text);
    for (Parser parser : RECOVERIES) {
      ParseResult parsed = parser.parse(source, language);
      List<Diagnostic> all = Checker.check(parsed, source, language).diagnostics();
      assertThat(all).as(text).containsAll(parsed.errors());
      for (Diagnostic error : all) {
        assertThat(error.render(source)).as(text).contains("[" + error.code() + "]");
        if (!parsed.hasErrors()) {
          assertEditsKeepTheSyntax(text, error.fix(), language);
          assertEditsKeepTheSyntax(text, error.guess(), language);
        }
      }
      if (!parsed.hasErrors()) {
        return;
      }
    }
  }

  private static void assertEditsKeepTheSyntax(String text, List<Edit> edits, Language language) {
    if (!edits.isEmpty()) {
      String edited = Edit.apply(text, edits);
      assertThat(HAND.parse(Source.of("edited", edited), language).errors())
          .as("%s%nedited to%n%s", text, edited)
          .isEmpty();
    }
  }
}

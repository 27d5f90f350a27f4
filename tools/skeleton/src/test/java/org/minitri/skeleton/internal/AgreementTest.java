package org.minitri.skeleton.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.source.Source;

/** A generated front end compiles, and gives the trees and first errors of the table-driven one. */
class AgreementTest {
  /** Each language costs a run of the compiler, so most are left to {@code .ci/skeleton}. */
  private static final int GRAMMARS = Integer.getInteger("skeleton.grammars", 1);

  private static final int CASES = GRAMMARS == 1 ? 100 : 300;

  @TempDir Path folder;

  static Stream<String> awkwardLanguages() {
    return Stream.of("shapes", "odd-names", "parse-tree", "tokens", "suffix-start").limit(GRAMMARS);
  }

  @ParameterizedTest
  @MethodSource("awkwardLanguages")
  void agreesOnAnAwkwardLanguage(String name) throws Exception {
    check(LoadedLanguage.load(Path.of("src/test/resources/languages", name + ".ebnf")));
  }

  static IntStream seeds() {
    return IntStream.range(0, GRAMMARS).map(seed -> seed + Integer.getInteger("skeleton.seed", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesOnARandomLanguage(int seed) throws Exception {
    String grammar = new RandomGrammars(seed).next();
    try {
      check(LoadedLanguage.load(Source.of("random.ebnf", grammar)));
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed " + seed + "\n" + grammar + e, e);
    }
  }

  private void check(LoadedLanguage language) throws Exception {
    CompiledFrontEnd frontEnd = new CompiledFrontEnd(language, folder);
    frontEnd.assertAgreesWithTheTable(CASES);
    assertThat(
            frontEnd.sources.values().stream()
                .flatMap(String::lines)
                .filter(line -> line.length() > 100))
        .isEmpty();
  }
}

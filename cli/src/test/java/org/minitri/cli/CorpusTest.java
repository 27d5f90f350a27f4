package org.minitri.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.minitri;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs both parsers on every program in {@code testprograms}. After a change that is meant to alter
 * the results, {@code mvn test -Dminitri.refresh} writes them again; read the difference.
 */
class CorpusTest {
  private static final Path CORPUS = Run.ROOT.resolve("testprograms");

  static List<Path> programsIn(String folder) throws IOException {
    try (Stream<Path> files = Files.list(CORPUS.resolve(folder))) {
      return files.filter(file -> file.toString().matches(".*\\.(mt|tri)")).sorted().toList();
    }
  }

  static List<Path> valid() throws IOException {
    return programsIn("valid");
  }

  static List<Path> contextual() throws IOException {
    return programsIn("contextual");
  }

  static List<Path> erroneous() throws IOException {
    return programsIn("erroneous");
  }

  @ParameterizedTest
  @MethodSource("valid")
  void aValidProgramGivesItsDump(Path program) throws IOException {
    for (String parser : List.of("hand", "table")) {
      Run run = minitri("parse", "--parser", parser, program);
      assertThat(run.err()).isEmpty();
      assertThat(run.status()).isZero();
      assertGolden(program, ".ast", run.out());
    }
  }

  @Test
  void noValidProgramUsesASpellingThatTheExercisesInExtendingReserve() throws IOException {
    for (Path program : valid()) {
      assertThat(minitri("tokens", program).out())
          .doesNotContainPattern(
              "(?m)(IDENTIFIER|OPERATOR) +(repeat|until|for|from|to|case|\\+\\+)$");
    }
  }

  @ParameterizedTest
  @MethodSource("erroneous")
  void anErroneousProgramGivesItsDumpAndDiagnostics(Path program) throws IOException {
    for (String parser : List.of("hand", "table")) {
      Run run = minitri("parse", "--parser", parser, program);
      assertThat(run.status()).isEqualTo(1);
      assertGolden(program, ".ast", run.out());
      assertGolden(program, ".errors", run.err().replace(program.getParent() + File.separator, ""));
    }
  }

  @ParameterizedTest
  @MethodSource("contextual")
  void aProgramThatBreaksAScopeOrTypeRuleGivesItsDiagnostics(Path program) throws IOException {
    Run run = minitri("check", "--types", program);
    assertThat(run.status()).isEqualTo(1);
    assertGolden(program, ".errors", run.err().replace(program.getParent() + File.separator, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"repair", "sync", "none"})
  void theParsersAgreeAndTheCorpusUsesEveryProduction(String recovery) {
    Run run = minitri("diff", "--recovery", recovery, CORPUS);
    assertThat(run.out())
        .endsWith(", 0 differences\n")
        .contains("Mini-Triangle coverage", "\nTriangle coverage")
        .doesNotContain("not used");
  }

  private static void assertGolden(Path program, String extension, String actual)
      throws IOException {
    Path golden = Path.of(program + extension);
    if (Boolean.getBoolean("minitri.refresh")) {
      Files.writeString(golden, actual);
    }
    assertThat(actual).isEqualTo(Files.readString(golden));
  }
}

package org.minitri.cli.programs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.ROOT;
import static org.minitri.cli.Run.minitri;
import static org.minitri.cli.Run.withInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.cli.Run;

class GrammarOptionTest {
  private static final Path LANGUAGES = ROOT.resolve("grammar/languages");
  private static final Path PL0 = LANGUAGES.resolve("pl0.ebnf");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"extended-triangle", "pl0", "small-c"})
  void aShippedLanguageFindsAndReadsItsSamples(String name) {
    Run run =
        minitri("parse", "--grammar", LANGUAGES.resolve(name + ".ebnf"), LANGUAGES.resolve(name));
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines().filter(line -> line.equals("Program"))).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "dot", "svg", "html"})
  void everyFormatShowsTheLanguagesOwnKinds(String format) {
    Run run = withInput("call grow.", "parse", "--grammar", PL0, "--format", format, "-");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Call", "grow");
  }

  @Test
  void tokensAndTraceUseTheNamesOfTheFile() {
    assertThat(withInput("CALL p.", "tokens", "--grammar", PL0, "-").out())
        .isEqualToNormalizingWhitespace("1:1 \"call\" CALL 1:6 Name p 1:7 \".\" . 1:8 END_OF_TEXT");
    assertThat(withInput("call p.", "trace", "--grammar", PL0, "-").out())
        .contains("Statement ::= call Name @Call", "build Call", "accept");
  }

  @ParameterizedTest
  @CsvSource({
    "--parser, hand, the hand-written parser knows only the built-in languages",
    "--format, source, does not keep its keywords and marks",
    "--lang, mini, both name the language"
  })
  void whatCannotApplyGetsOneLine(String option, String value, String reason) {
    Run run = withInput(".", "parse", "--grammar", PL0, option, value, "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(reason);
  }

  @Test
  void aMistakeInTheLanguageFileIsShownAndNoProgramIsJudged() throws IOException {
    Path file = Files.writeString(folder.resolve("own.ebnf"), "S ::= Missing\n");
    Run run = withInput("?", "check", "--grammar", file, "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("own.ebnf:1:7: error:", "^^^^^^^").doesNotContain("<stdin>");
  }

  @Test
  void theLanguageFileIsNotWrittenOver() throws IOException {
    Path file = Files.copy(PL0, folder.resolve("own.ebnf"));
    assertThat(withInput(".", "parse", "--grammar", file, "-o", file, "-").status()).isEqualTo(2);
    assertThat(file).hasSameBinaryContentAs(PL0);
  }

  @Test
  void bothFilesAreReadAsWindowsSavesThem() throws IOException {
    Path program = LANGUAGES.resolve("pl0/primes.pl0");
    assertThat(minitri("parse", "--grammar", savedOnWindows(PL0), savedOnWindows(program)))
        .isEqualTo(minitri("parse", "--grammar", PL0, program));
  }

  private Path savedOnWindows(Path file) throws IOException {
    String text = Files.readString(file).replace("\n", "\r\n") + "\u001A";
    return Files.writeString(folder.resolve(file.getFileName()), text, UTF_16);
  }
}

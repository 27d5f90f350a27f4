package org.minitri.cli.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.minitri;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.cli.Run;

/** {@code diff} and {@code fuzz} with {@code --grammar}. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the other parser is a shell script")
class LanguageFileComparisonTest {
  @TempDir Path folder;
  private Path grammar;

  /** It reads only files of the right name, and knows no comments. */
  private String recognizer;

  @BeforeEach
  void writeLanguageAndParser() throws IOException {
    grammar =
        Files.writeString(
            folder.resolve("dots.ebnf"),
            """
            %extension ".dots"
            %comment "#"
            Program ::= "."+ @Dots
            """);
    String script =
        """
        case $1 in *.dots) ;; *) exit 3 ;; esac
        case $(tr -d ' \\t\\r\\n' <"$1") in '' | *[!.]*) echo 'error: only dots'; exit 1 ;; esac
        """;
    recognizer = "sh '" + Files.writeString(folder.resolve("dots.sh"), script) + "'";
  }

  private Run compare(String command, String option, Object value) {
    return minitri(
        command, "--grammar", grammar, "--against", recognizer, "--verdict-only", option, value);
  }

  @Test
  void diffSearchesForTheLanguagesFilesAndCountsItsProductions() throws IOException {
    Files.writeString(folder.resolve("a.dots"), ". .");
    Files.writeString(folder.resolve("b.dots"), ". # one");
    Files.writeString(folder.resolve("c.mt"), "x := 1");
    Run run = compare("diff", "--", folder);
    assertThat(run.out())
        .contains("b.dots: one parser accepts", "error: only dots", "3 of 3 productions")
        .endsWith("2 files compared, 1 difference\n");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void fuzzFindsAMissingCommentForm() {
    Path findings = folder.resolve("findings");
    Run run = compare("fuzz", "-o", findings);
    assertThat(run.out()).contains("To repeat: minitri fuzz --grammar '" + grammar + "' --seed 1");
    assertThat(findings.toFile().listFiles())
        .singleElement()
        .satisfies(saved -> assertThat(saved).hasExtension("dots").content().contains("#"));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void whatCannotApplyGetsOneLine() throws IOException {
    assertRefused(minitri("fuzz", "--grammar", grammar), "needs --against");
    assertRefused(minitri("diff", "--grammar", grammar, folder), "needs --against");
    assertRefused(compare("fuzz", "--parser", "hand"), "--parser hand cannot go with --grammar");
    assertRefused(compare("fuzz", "--lang", "mini"), "give one of them");

    String tenTimes = "A ::= B B B B B B B B B B\n";
    Files.writeString(
        grammar,
        tenTimes
            + tenTimes.replace('B', 'C').replace('A', 'B')
            + tenTimes.replace('B', 'D').replace('A', 'C')
            + tenTimes.replace("B", "\".\"").replace('A', 'D'));
    assertRefused(compare("fuzz", "--count", 1), "found no program");
  }

  private static void assertRefused(Run run, String reason) {
    assertThat(run.err()).contains(reason).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
  }
}

package org.minitri.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesCommandTest {
  private static final Path EXPRESSION = Run.ROOT.resolve("grammar/examples/expression.bnf");
  private static final Path DANGLING_ELSE = Run.ROOT.resolve("grammar/examples/dangling-else.bnf");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"svg, <svg", "html, <!DOCTYPE html>"})
  void anErroneousProgramIsDrawnAndReported(String format, String start) {
    Run run = Run.withInput("x := ", "parse", "--format", format, "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith(start).contains("ErrorExpression");
    assertThat(run.err()).startsWith("<stdin>:1:");
  }

  @Test
  void severalPicturesNeedAFolder() throws IOException {
    Files.writeString(folder.resolve("a.mt"), "a := 1");
    Files.writeString(folder.resolve("b.tri"), "b()");
    assertThat(Run.minitri("parse", "--format", "svg", folder))
        .isEqualTo(
            new Run(
                2,
                "",
                "minitri: a picture or a page holds one program; for several, add -o DIR\n"));
    Path out = folder.resolve("out");
    assertThat(Run.minitri("parse", "--format", "html", "-o", out, folder).status()).isZero();
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.mt.html", "b.tri.html");
  }

  @Test
  void aTreeTooLargeToDrawLeavesTheOldPictureAlone() throws IOException {
    Path picture = Files.writeString(folder.resolve("tree.svg"), "old");
    String program = "f();".repeat(30_000);
    Run run =
        Run.withInput(
            program, "parse", "--lang", "triangle", "--format", "svg", "-o", picture, "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("too large to draw", "25,000 nodes", "--format text");
    assertThat(picture).hasContent("old");
  }

  @Test
  void grammarParseDrawsTheTreeAndSaysWhatIsWrongBesideIt() {
    Run good = Run.minitri("grammar", "parse", "--format", "svg", "--input", "id", EXPRESSION);
    assertThat(good.out()).startsWith("<svg").contains(">id<");
    assertThat(good).isEqualTo(new Run(0, good.out(), ""));
    Run bad = Run.minitri("grammar", "parse", "--format", "svg", "--input", "( id", EXPRESSION);
    assertThat(bad.status()).isEqualTo(1);
    assertThat(bad.out()).contains(">missing<");
    assertThat(bad.err()).startsWith("Rejected: ( id");
  }

  @Test
  void withoutATreeNoFileIsWritten() {
    Path picture = folder.resolve("tree.svg");
    Run run =
        Run.minitri(
            "grammar", "parse", "--format", "svg", "--input", "a", "-o", picture, DANGLING_ELSE);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cannot run on this grammar");
    assertThat(picture).doesNotExist();
  }

  @Test
  void aReportIsWrittenWhateverTheVerdict() {
    Path page = folder.resolve("report.html");
    assertThat(Run.minitri("grammar", "report", "--input", "id+id", "-o", page, EXPRESSION))
        .isEqualTo(new Run(0, "", ""));
    assertThat(page).content(UTF_8).contains("Accepted: id + id", "The grammar is LL(1).");
    assertThat(Run.minitri("grammar", "report", "-o", page, DANGLING_ELSE).status()).isEqualTo(1);
    assertThat(page).content(UTF_8).contains("FIRST/FOLLOW conflict");
  }

  @Test
  void aReportNeverReplacesItsGrammar() throws IOException {
    Path grammar = Files.writeString(folder.resolve("g.bnf"), "S -> a");
    assertThat(Run.minitri("grammar", "report", "-o", grammar, grammar).status()).isEqualTo(2);
    assertThat(grammar).hasContent("S -> a");
  }

  @Test
  void aPlainParseLoadsNothingOfThePictures() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String program = Run.ROOT.resolve("testprograms/valid/countdown.mt").toString();
    String classes = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, "-verbose:class", "-cp", classes, Main.class.getName(), "parse", program)
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("org.minitri.cli.programs.TreeFormat ")
        .doesNotContain("org.minitri.pictures", "org.minitri.cli.Drawing", "org.abego");
    assertThat(process.waitFor()).isZero();
  }
}

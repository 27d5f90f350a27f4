package org.minitri.cli.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.cli.Run;

class LabCommandTest {
  @TempDir Path folder;

  @Test
  void aClassGetsARowEachThoughOneCannotBeGraded() {
    Path student = folder.resolve("=1+1");
    assertThat(Run.minitri("lab", "new", student, "--solution").status()).isZero();
    Run run = Run.minitri("lab", "grade", folder.resolve("gone"), student, "--format", "csv");
    assertThat(run.out().lines().skip(1))
        .containsExactly(
            "gone,,,,,,,,,there is no such folder", "'=1+1,parser,mini,100,20,20,20,20,20,");
    assertThat(run.err()).isEqualTo("minitri: cannot grade gone: there is no such folder\n");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void excelGetsAByteOrderMarkOnlyWhenAskedAndFeedbackGoesToItsFolder() {
    Path gone = folder.resolve("gone");
    String plain = Run.minitri("lab", "grade", gone, "--format", "csv").out();
    Run run =
        Run.minitri(
            "lab",
            "grade",
            gone,
            "--format",
            "csv",
            "--excel",
            "--feedback",
            folder.resolve("notes"));
    assertThat(plain).startsWith("submission,");
    assertThat(run.out()).isEqualTo("\uFEFF" + plain);
    assertThat(folder.resolve("notes/gone.txt"))
        .hasContent("gone: not graded: there is no such folder");
  }

  @Test
  void aPersonAtATerminalSeesProgress() {
    Run run = Run.onTerminal("lab", "grade", folder + "/a", folder + "/b", "--format", "csv");
    assertThat(run.err()).containsPattern("grade \\[=+] 2/2");
  }

  @ParameterizedTest
  @CsvSource({
    "new,name the folder",
    "new @,is not empty",
    "new @/old.zip --autograder,exists already",
    "new @/a --autograder --solution,give one of them",
    "new @/a --autograder --tests @,there is no .mt file",
    "new @/a --seed 3,go with --autograder",
    "grade @/old.zip,cannot open old.zip: it is damaged",
    "grade @/old.zip --class,it is damaged",
    "grade @ --excel,goes only with --format csv",
    "grade @ --build make,--build needs --run",
    "grade @ --verdict-only,--verdict-only needs --run",
    "grade @ --run x --lab recovery --lang mini,cannot grade the recovery lab",
    "grade @ --feedback @/old.zip,needs a folder",
    "grade @ @ --format gradescope,holds one submission",
    "grade @ --lab parser --lang mini --tests @/none,there is no such folder"
  })
  void wrongUsageIsRefusedAndNothingIsWritten(String arguments, String reason) throws IOException {
    Path old = Files.writeString(folder.resolve("old.zip"), "mine");
    Run run =
        Run.minitri(
            Stream.of(("lab " + arguments).split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toArray());
    assertThat(run.err()).contains(reason);
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("old.zip");
    assertThat(old).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({"csv,csv", "xml,junit", "json,gradescope"})
  void theExtensionChoosesTheFormat(String extension, String format) {
    Path file = folder.resolve("grades." + extension);
    Path gone = folder.resolve("gone");
    Run.minitri("lab", "grade", gone, "-o", file);
    assertThat(file).hasContent(Run.minitri("lab", "grade", gone, "--format", format).out());
  }
}

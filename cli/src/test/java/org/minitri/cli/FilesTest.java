package org.minitri.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.minitri.cli.Run.minitri;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.OutputFile;

/** How the commands find, read and write files. */
class FilesTest {
  private static final String DUMP = "Program\n  CallCommand p\n    IntegerExpression 1\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "check", "trace", "fix"})
  void anEmptyMissingUnreadableOrBinaryFileGetsOneMessage(String command) throws IOException {
    Map<Path, String> messages =
        Map.of(
            write("empty.mt", ""), "the program is empty",
            write("binary.mt", "\u007FELF\0\0\0"), "this is a binary file",
            folder.resolve("missing.mt"), "there is no such file",
            folder.resolve("empty.mt/below.mt"), "cannot read");
    messages.forEach(
        (file, message) -> {
          Run run = minitri(command, file);
          assertThat(run.err().lines().filter(line -> !line.startsWith(" ")))
              .singleElement()
              .asString()
              .contains(message);
          assertThat(run.status()).isEqualTo(Files.exists(file) ? 1 : 2);
        });
  }

  @Test
  void standardInputIsADash() {
    assertThat(Run.withInput("p(1)", "parse", "-")).isEqualTo(new Run(0, DUMP, ""));
    assertThat(Run.withInput("p(1,2)", "check", "--lang", "triangle", "-"))
        .isEqualTo(new Run(0, "", ""));
  }

  @Test
  void aFolderIsMirroredAndOneBadFileDoesNotStopTheOthers() throws IOException {
    write("in/sub/a.mt", "p(1)");
    write("in/notes.txt", "not a program");
    Run run =
        minitri(
            "parse", "-o", folder.resolve("out"), folder.resolve("gone.mt"), folder.resolve("in"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1);
    assertThat(folder.resolve("out/sub/a.mt.ast")).hasContent(DUMP);
    assertThat(folder.resolve("out").toFile().list()).containsExactly("sub");
  }

  @Test
  void manyFilesAreReportedInTheOrderOfTheirNames() throws IOException {
    List<String> names = new ArrayList<>();
    for (int i = 100; i < 500; i++) {
      names.add(write(i + ".mt", "begin " + "p(1);".repeat(i % 7 * 300) + "x = 1 end").toString());
    }
    assertThat(
            minitri("check", "--diagnostics", "json", folder)
                .err()
                .lines()
                .map(
                    line ->
                        JsonParser.parseString(line).getAsJsonObject().get("file").getAsString()))
        .isEqualTo(names);
  }

  @Test
  void theProgramIsNeverWrittenOver() throws IOException {
    Path program = write("a.mt", "p(1)");
    assertThat(minitri("parse", "-o", program, program).status()).isEqualTo(2);
    assertThat(minitri("parse", "-o", program, write("b.mt", "q(1)")).status()).isEqualTo(2);
    assertThat(program).hasContent("p(1)");
  }

  @Test
  void theExtensionOfTheOutputChoosesTheFormatUnlessOneIsNamed() throws IOException {
    Path tree = folder.resolve("tree.dot");
    minitri("parse", "-o", tree, write("a.mt", "p(1)"));
    assertThat(tree).content().startsWith("digraph");
    minitri("parse", "--format", "text", "-o", tree, folder.resolve("a.mt"));
    assertThat(tree).hasContent(DUMP);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = write("old.ast", "old");
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageEndingWith("old.ast: no space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.ast");
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 1, ''",
    "No space left on device, 2, minitri: cannot write the output: no space left on device"
  })
  void aClosedPipeQuietlyKeepsTheStatusButAFullDiskIsAnError(
      String cause, int status, String message) throws IOException {
    var err = new ByteArrayOutputStream();
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            throw new IOException(cause);
          }
        };
    String[] args = {"diff", "--against", "false", write("a.mt", "p(1)").toString()};
    assertThat(Main.run(args, new Console(InputStream.nullInputStream(), failing, err, false)))
        .isEqualTo(status);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }

  @Test
  void errorsPastTheLimitAreCounted() throws IOException {
    Path file = write("a.mt", "begin\n" + "x = 1 + 2;\n".repeat(120) + "p(1) end");
    assertThat(minitri("check", file).err().lines().filter(line -> line.contains(": error: ")))
        .hasSize(100);
    assertThat(minitri("check", "--max-errors", "3", file).err()).contains("117 more not shown");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "windows-1252, ''"})
  void fixKeepsEncodingPermissionsAndLinks(String charset, String mark) throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file =
        Files.write(folder.resolve("a.mt"), (mark + "! café\r\nx = 1\r\n").getBytes(charset));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.mt"), file);

    assertThat(minitri("fix", "--write", link).status()).isZero();
    assertThat(file).hasBinaryContent((mark + "! café\r\nx := 1\r\n").getBytes(charset));
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(PosixFilePermissions.fromString("rwxr-----"));
    assertThat(link).isSymbolicLink();
  }

  @Test
  void fixWritesOnlyWhenAskedAndOnlyWhatItChanges() throws IOException {
    Path broken = write("broken.mt", "x = 1\n");
    Path valid = write("valid.mt", "p(1)");
    assertThat(valid.toFile().setLastModified(5000)).isTrue();
    assertThat(minitri("fix", broken).out()).contains("-x = 1\n+x := 1\n");
    assertThat(minitri("fix", "--write", valid)).isEqualTo(new Run(0, "", ""));
    assertThat(broken).hasContent("x = 1\n");
    assertThat(valid.toFile().lastModified()).isEqualTo(5000);
    assertThat(minitri("fix", "--write", write("needy.mt", "x :=")).status()).isEqualTo(1);
  }
}

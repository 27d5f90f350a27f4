package org.minitri.lab.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabFile;
import org.minitri.lab.internal.files.FileTrees;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TeachersTests;
import org.minitri.lab.internal.suite.TestCase;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

class LabProjectTest {
  private static final Lab LAB = new Lab(Lab.Kind.PARSER, Language.MINI_TRIANGLE);

  @TempDir Path folder;

  @Test
  void aFolderThatIsNotEmptyIsLeftAsItIs() throws IOException {
    Files.writeString(folder.resolve("pom.xml"), "mine");
    assertThatThrownBy(() -> LabProject.write(folder, LAB, false))
        .hasMessageContaining("not empty");
    assertThat(FileTrees.list(folder)).containsOnlyKeys("pom.xml");
    assertThat(folder.resolve("pom.xml")).hasContent("mine");
  }

  @Test
  void aStarterCompilesWithWhatItsPomNames() throws Exception {
    LabProject.write(folder, LAB, false);
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.matches(".*(gson|jspecify|junit|opentest4j|apiguardian)[^/]*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-encoding", "UTF-8", "-cp", classPath, "-d", folder.resolve("target").toString()));
    FileTrees.list(folder).values().stream()
        .map(Path::toString)
        .filter(file -> file.endsWith(".java"))
        .forEach(arguments::add);
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages, true);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as("%s", messages).isZero();
  }

  @Test
  void theParserLabHoldsNoParserOfOurs() throws Exception {
    LabProject.write(folder, LAB, false);
    for (Path file : FileTrees.list(folder).values()) {
      assertThat(Files.readString(file))
          .as("%s", file)
          .doesNotContain("new IfCommand(", "org.minitri.parser.handwritten", "{{");
    }
    assertThat(Kit.folder(Kit.RUNTIME).keySet())
        .noneMatch(path -> path.matches(".*(handwritten|generated|grammar|kit).*"));
  }

  @Test
  void formatOneIsRead() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve(LabFile.NAME), "\uFEFFformat=1\r\nlab=recovery\r\nlang=triangle\r\n");
    assertThat(LabFile.read(file)).isEqualTo(new Lab(Lab.Kind.RECOVERY, Language.TRIANGLE));
  }

  @ParameterizedTest
  @CsvSource({
    "format=2,needs a newer minitri",
    "format=,is damaged",
    "lab=lexer,is damaged",
    "\\uX,is damaged"
  })
  void anotherLabFileIsRefused(String line, String reason) throws IOException {
    Path file = Files.writeString(folder.resolve(LabFile.NAME), LabFile.text(LAB) + line);
    assertThatThrownBy(() -> LabFile.read(file)).hasMessageContaining(reason);
  }

  @Test
  void aTeachersProgramThatIsTooDeepIsRefusedByName() throws IOException {
    Files.writeString(folder.resolve("deep.mt"), "x := " + "-".repeat(7000) + "1");
    assertThatThrownBy(() -> TeachersTests.read(folder, LAB.language()))
        .hasMessageStartingWith("deep.mt cannot be a test");
  }

  @Test
  void theSeedDecidesTheTests() {
    List<TestCase> tests = new TestSuite(LAB, 7, 10).of(Stage.ERRORS);
    assertThat(new TestSuite(LAB, 7, 10).of(Stage.ERRORS)).isEqualTo(tests);
    assertThat(new TestSuite(LAB, 8, 10).of(Stage.ERRORS)).isNotEqualTo(tests);
  }

  @Test
  void theAutograderHasItsScriptsAtTheRootAndTheyAreExecutable() throws IOException {
    Path jar = Files.writeString(folder.resolve("any.jar"), "jar");
    Path file = folder.resolve("autograder.zip");
    try (OutputStream out = Files.newOutputStream(file)) {
      new Autograder(LAB, jar, 42, List.of(Source.of("sub/a.mt", "x := 1"))).writeTo(out);
    }
    try (var zip = FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true))) {
      assertThat(FileTrees.list(zip.getPath("/")))
          .containsOnlyKeys("setup.sh", "run_autograder", "minitri.jar", "tests/sub/a.mt");
      assertThat(Files.getPosixFilePermissions(zip.getPath("run_autograder")))
          .contains(PosixFilePermission.OWNER_EXECUTE);
      assertThat(Files.readString(zip.getPath("run_autograder")))
          .contains("--lab parser --lang mini --seed=42 --tests tests");
    }
  }
}

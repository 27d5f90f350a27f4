package org.minitri.lab.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.differential.internal.process.LimitedProcess;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabFile;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TeachersTests;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.scanner.Language;
import org.minitri.skeleton.internal.files.FileTrees;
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
          .doesNotContain("new IfCommand(", "org.minitri.parser.handwritten", "dk.brics", "{{");
    }
    assertThat(Kit.folder(Kit.RUNTIME).keySet())
        .noneMatch(path -> path.matches(".*(handwritten|generated|grammar|kit|automaton|brics).*"));
  }

  @Test
  void formatOneIsRead() throws Exception {
    String text = "\uFEFFformat=1\r\nlab=recovery\r\nlang=triangle\r\n";
    LabFile file = LabFile.read(Source.decode(LabFile.NAME, text.getBytes(UTF_8)));
    assertThat(file.names(new Lab(Lab.Kind.RECOVERY, Language.TRIANGLE))).isTrue();
  }

  @Test
  void theHandoutGivesTheTypeOfEachPartOfANode() throws Exception {
    LabProject.write(folder, LAB, false);
    assertThat(folder.resolve("README.md"))
        .content()
        .containsPattern("CallCommand\\(.*List<ActualParameter> ");
  }

  @ParameterizedTest
  @CsvSource({
    "format=3,needs a newer minitri",
    "format=,is damaged",
    "lab=lexer,is damaged",
    "\\uX,is damaged"
  })
  void anotherLabFileIsRefused(String line, String reason) {
    Source file = Source.of(LabFile.NAME, LabFile.text(LAB) + line);
    assertThatThrownBy(() -> LabFile.read(file)).hasMessageContaining(reason);
  }

  @Test
  void aTeachersProgramThatIsTooDeepIsRefusedByName() throws IOException {
    Files.writeString(folder.resolve("deep.mt"), "x := " + "-".repeat(7000) + "1");
    assertThatThrownBy(() -> TeachersTests.read(folder, LAB.language()))
        .hasMessageStartingWith("deep.mt cannot be a test");
  }

  @Test
  void theSeedDecidesTheTests() throws Exception {
    assertThat(stages(7)).isEqualTo(stages(7)).isNotEqualTo(stages(8));
  }

  private static List<Stage> stages(long seed) throws LabException {
    return TestSuite.of(LAB, TestSuite.Protocol.PROJECT, seed, 10, List.of()).stages();
  }

  /** The image has only this version, and its package manager installs nothing. */
  @ParameterizedTest
  @CsvSource({"1.8.0_392,1", "11.0.21,1", "17.0.9,0", "21,0"})
  @DisabledOnOs(OS.WINDOWS)
  void setupChecksTheVersionThatItGot(String version, int status) throws Exception {
    FileTrees.writeTexts(
        folder,
        Map.of(
            "setup.sh",
            LabTemplates.fill("setup.sh", LAB, Map.of()),
            "java",
            "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2023-10-17' >&2\n",
            "javac",
            "#!/bin/sh\necho javac " + version + "\n",
            "apt-get",
            "#!/bin/sh\n"));
    FileTrees.list(folder).values().forEach(file -> file.toFile().setExecutable(true));
    ProcessBuilder builder = new ProcessBuilder("bash", folder + "/setup.sh");
    builder.environment().merge("PATH", folder.toString(), (old, ours) -> ours + ":" + old);
    LimitedProcess.Result result = LimitedProcess.run(builder, Duration.ofMinutes(1), 10_000);
    assertThat(result.status()).isEqualTo(status);
    assertThat(
            result.err().contains("needs JDK 17 or later, but found: openjdk version \"" + version))
        .isEqualTo(status == 1);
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

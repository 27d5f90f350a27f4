package org.minitri.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.minitri;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.ast.Command;
import org.minitri.ast.Command.IfCommand;
import org.minitri.cli.Run;
import org.minitri.cli.shared.Console;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.parser.handwritten.MiniTriangleParser;

/** {@code diff} and {@code fuzz}, with parsers that are wrong. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the other parsers are shell scripts")
class DiffAndFuzzTest {
  @TempDir Path folder;

  private Path program(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String script(String body) throws IOException {
    return "sh '" + Files.writeString(folder.resolve("my parser.sh"), body) + "'";
  }

  @Test
  void diffCatchesAFaultInOneParserAndGivesItsPath() throws IOException {
    DiffCommand diff = new DiffCommand();
    diff.files.paths.add(program("a.mt", "while a do if b then p(1) else q(1)").toString());
    diff.parsers.handwritten =
        new HandwrittenParser(
            tokens ->
                new MiniTriangleParser(tokens) {
                  @Override
                  protected Command parseIfCommand() {
                    IfCommand right = (IfCommand) super.parseIfCommand();
                    return new IfCommand(
                        right.condition(),
                        right.elseBranch(),
                        right.thenBranch(),
                        right.packedSpan());
                  }
                });
    var out = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), out, out, false);

    assertThat(diff.run(console)).isEqualTo(1);
    console.out().flush();
    assertThat(out.toString(UTF_8))
        .endsWith(
            """
        a.mt: the trees differ at Program/WhileCommand[1]/IfCommand[2]/CallCommand[2]
          hand:  CallCommand q
          table: CallCommand p
        1 file compared, 1 difference
        """);
  }

  @Test
  void diffNamesTheProductionsThatACorpusMisses() throws IOException {
    program("a.mt", "x := 1");
    assertThat(minitri("diff", folder).out()).containsPattern("not used: single-Command .*while");
  }

  @Test
  void aCommandThatPrintsTheDumpAgreesWhateverTheFileIsCalled() throws IOException {
    Path file = program("$(touch x); 'a'.mt", "p(1)");
    String parser =
        script(
            "grep -q 'p(1)' \"$1\" && printf 'Program \\r\\n  CallCommand p\\r\\n    IntegerExpression 1'");
    assertThat(minitri("diff", "--against", parser, file))
        .isEqualTo(new Run(0, "1 file compared, 0 differences\n", ""));
  }

  @Test
  void verdictOnlyIgnoresWhatTheCommandPrints() throws IOException {
    Path file = program("a.mt", "p(1)");
    assertThat(minitri("diff", "--against", "echo Program", file).out())
        .contains("the trees differ at line 1");
    assertThat(minitri("diff", "--against", "echo Program", "--verdict-only", file).status())
        .isZero();
    assertThat(minitri("diff", "--against", "false", "--verdict-only", file).out())
        .contains("rejects, with exit status 1");
    assertThat(minitri("diff", "--against", script("echo no such module >&2; exit 3"), file).out())
        .contains("exit status 3: no such module");
  }

  @Test
  void aCommandThatHangsIsEndedWithItsChildren() throws Exception {
    Path pid = folder.resolve("pid");
    Run run =
        minitri(
            "diff",
            "--timeout",
            "1",
            "--against",
            script("sleep 600 & echo $! > '" + pid + "'; wait"),
            program("a.mt", "p(1)"));
    assertThat(run.out()).contains("did not finish");
    assertHasEnded(pid);
  }

  private static void assertHasEnded(Path pid) throws Exception {
    Optional<ProcessHandle> child = ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()));
    // A process that has ended keeps its handle until it is reaped, but not its command.
    await(() -> child.flatMap(sleep -> sleep.info().command()).isEmpty());
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int waits = 0; waits < 1200 && !condition.getAsBoolean(); waits++) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theChildrenOfACommandThatExitsAtOnceAreEndedToo() throws Exception {
    Path pid = folder.resolve("pid");
    String parser = script("(sleep 600 & echo $! > '" + pid + "')");
    Run run = minitri("diff", "--verdict-only", "--against", parser, program("a.mt", "p(1)"));
    assertThat(run.status()).isZero();
    assertHasEnded(pid);
  }

  @Test
  void aSignalLeavesNoProcessNoTemporaryFileAndNoFinding() throws Exception {
    Path pid = folder.resolve("pid");
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    Path output = folder.resolve("output");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                "org.minitri.cli.Main",
                "diff",
                "--timeout=600",
                "--against",
                script("touch \"$1.obj\"; sleep 600 & echo $! > '" + pid + "'; wait"),
                program("a.mt", "p(1)").toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    await(() -> pid.toFile().length() > 0);
    assertThat(temporary).isNotEmptyDirectory();

    run.destroy(); // Java deals with this signal as with Ctrl-C, which a background job ignores.
    run.waitFor();
    assertHasEnded(pid);
    assertThat(temporary).isEmptyDirectory();
    assertThat(Files.readString(output)).doesNotContain("minitri", "Exception");
  }

  @Test
  void diffShowsOneFaultOnceAndListsTheOtherFiles() throws IOException {
    program("a.mt", "while a do p(1)");
    program("b.mt", "p(-1)");
    program("c.mt", "\nbegin x := 1; while b do x := 2 end");
    program("d.mt", "x := 1");
    String parser =
        script(
            """
            echo 'My parser, version 2'
            if grep -q while "$1"; then echo "ERROR: $1:$(wc -l <"$1"): no loops yet"; echo Done; exit 1; fi
            if grep -q -e - "$1"; then echo 'ERROR: no signs yet'; exit 1; fi
            """);
    Run run = minitri("diff", "--verdict-only", "--against", parser, folder);
    assertThat(run.out().replace(folder + "/", ""))
        .startsWith(
            """
            a.mt: one parser accepts and the other rejects
              minitri: accepts
              command: rejects, with exit status 1: ERROR: program.mt:0: no loops yet
            b.mt: one parser accepts and the other rejects
              minitri: accepts
              command: rejects, with exit status 1: ERROR: no signs yet
            Probably the same fault as in a.mt:
              c.mt
            """)
        .endsWith("4 files compared, 3 differences\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aCommandThatRejectsEverythingGetsAWarningEvenWhereItAgrees() throws IOException {
    Path file = program("a.mt", "oops");
    String mistyped = "sh '" + folder.resolve("absent.sh") + "'";
    Run run = minitri("diff", "--against", mistyped, file);
    assertThat(run.out()).contains("0 differences");
    assertThat(run.err()).contains("seems to reject everything", "absent.sh");
    assertThat(minitri("fuzz", "--against", mistyped, "-o", folder).err()).isEqualTo(run.err());
    assertThat(minitri("diff", "--against", script("! grep -q oops \"$1\""), file).err()).isEmpty();
  }

  @Test
  void fuzzKeepsGoingAndSavesEachFinding() throws IOException {
    Path findings = folder.resolve("findings");
    Run run =
        minitri(
            "fuzz",
            "--keep-going",
            "--count",
            "6",
            "--against",
            "true",
            "--verdict-only",
            "-o",
            findings);
    int saved = findings.toFile().list().length;
    assertThat(saved).isGreaterThan(1);
    assertThat(run.out()).containsPattern("\n6 cases with seed 1 .*, " + saved + " differences");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aCommandThatFloodsOrCannotStartIsReported() throws IOException {
    Path file = program("a.mt", "p(1)");
    assertThat(minitri("diff", "--against", "yes", file).out()).contains("printing too much");
    Run run = minitri("fuzz", "--against", folder.resolve("absent"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("minitri: cannot start").hasLineCount(1);
  }

  @Test
  void fuzzShrinksAndSavesAFindingAndSaysHowToRepeatIt() throws IOException {
    Path findings = folder.resolve("findings");
    Run run = minitri("fuzz", "--seed", "5", "--against", "true", "--verdict-only", "-o", findings);
    Matcher repeat = Pattern.compile("To repeat: minitri (.*)").matcher(run.out());

    assertThat(run.status()).isEqualTo(1);
    assertThat(findings.toFile().listFiles())
        .singleElement()
        .satisfies(saved -> assertThat(saved.length()).isLessThan(3));
    assertThat(repeat.find()).isTrue();
    assertThat(
            minitri(
                Stream.concat(
                        Stream.of(repeat.group(1).replace("'", "").split(" ")),
                        Stream.of("-o", findings))
                    .toArray()))
        .isEqualTo(run);
  }

  @Test
  void progressIsDrawnOnlyOnATerminal() {
    assertThat(Run.onTerminal("fuzz", "--count", "600").err()).contains("600/600");
    assertThat(minitri("fuzz", "--count", "600").err()).isEmpty();
  }
}

package org.minitri.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.cli.shared.OutputFile;

/** What takes a process of its own to see: redirections, locales, rights and signals. */
@EnabledOnOs(OS.LINUX)
class ShellTest {
  private static final String DUMP = "Program\n  CallCommand p\n    IntegerExpression 1\n";

  @TempDir Path folder;

  /**
   * Starts a script in a folder with a.mt. There, {@code minitri} and {@code jvm} run our classes.
   */
  private Process start(String script) throws IOException {
    Files.writeString(folder.resolve("a.mt"), "p(1)");
    String functions =
        """
        jvm() { $AS "$JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData "$@"; }
        minitri() { jvm org.minitri.cli.JavaVersionCheck "$@"; }
        """;
    var shell = new ProcessBuilder("sh", "-c", functions + script).directory(folder.toFile());
    shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return shell.start();
  }

  private Run shell(String script) throws IOException, InterruptedException {
    Process process = start(script);
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @Test
  void writingToADescriptorKeepsWhatTheShellHasPutThere() throws Exception {
    String script =
        """
        { echo first; minitri parse a.mt -o /dev/stdout; echo second; } >log
        minitri parse a.mt -o /dev/stdout >>log
        minitri parse a.mt -o /dev/stderr 2>>log
        minitri parse a.mt -o /dev/fd/3 3>>log
        cat log
        """;
    assertThat(shell(script))
        .isEqualTo(new Run(0, "first\n" + DUMP + "second\n" + DUMP.repeat(3), ""));
  }

  @Test
  void aWritableFileInAReadOnlyFolderIsWritten() throws Exception {
    String script =
        """
        mkdir locked; echo old >locked/tree; chmod a-w locked
        [ "$(id -u)" != 0 ] || AS="setpriv --bounding-set=-dac_override --inh-caps=-all"
        $AS touch locked/other 2>/dev/null
        minitri parse a.mt -o locked/tree; ls -A locked; cat locked/tree; chmod u+w locked
        """;
    assertThat(shell(script)).isEqualTo(new Run(0, "tree\n" + DUMP, ""));
  }

  @Test
  void fixRefusesToRewriteAPipeBeforeItWaitsForOne() throws Exception {
    Run run = shell("mkfifo pipe.mt; echo 'x = 1' | minitri fix --write pipe.mt /dev/stdin");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines()).hasSize(2).allMatch(line -> line.contains("not a regular file"));
  }

  @Test
  void theDiffOfFixAppliesWithPatchAndWithGit() throws Exception {
    String script =
        """
        programs() {
          mkdir "$1" "$1/in here"
          printf "x $2 1\\n" >"$1/in here/a b.mt"
          printf "\\357\\273\\277x $2 1\\r\\n" >"$1/marked.mt"
          printf "! Jos\\351\\nx $2 1" >"$1/windows.mt"
        }
        programs patched =; programs applied =; programs right :=
        (cd patched && minitri fix ./ >../fix.diff && patch -s -p0 <../fix.diff) || exit
        (cd applied && git apply -p0 --whitespace=nowarn ../fix.diff) || exit
        diff -r right patched && diff -r right applied
        """;
    assertThat(shell(script)).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void aClosedPipeIsQuietInAnyLanguage() throws Exception {
    Files.writeString(folder.resolve("long.mt"), "begin " + "p(1);".repeat(20_000) + "p(1) end");
    String script =
        "export LC_ALL=C.UTF-8 LANGUAGE=es; { minitri parse long.mt; echo $? >&2; } | head -1";
    assertThat(shell(script)).isEqualTo(new Run(0, "Program\n", "0\n"));
  }

  @Test
  void aNameThatTheLocaleCannotSpellGetsAdvice() throws Exception {
    Run run = shell("export LC_ALL=C; minitri parse a.mt -o \"$(printf 'Jos\\303\\251')\"");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("set LC_ALL");
  }

  /** Writes half a file, says so, and waits. */
  static final class SlowWriter {
    public static void main(String[] args) {
      OutputFile.write(
          Path.of("a.mt"),
          out -> {
            out.write(new byte[100_000]);
            System.out.println(ProcessHandle.current().pid());
            while (true) {
              LockSupport.park();
            }
          });
    }
  }

  @Test
  void anInterruptedWriteLeavesTheOldFileAndNothingElse() throws Exception {
    Process process = start("jvm '" + SlowWriter.class.getName() + "'");
    long pid = Long.parseLong(process.inputReader().readLine());
    int filesMeanwhile = folder.toFile().list().length;
    ProcessHandle.of(pid).orElseThrow().destroy(); // Java treats this signal as it does Ctrl-C.
    process.waitFor();
    assertThat(filesMeanwhile).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("a.mt");
    assertThat(folder.resolve("a.mt")).hasContent("p(1)");
  }

  @Test
  void aJavaThatIsTooOldGetsOneLine() throws Exception {
    int majorVersion = 7; // Its place in a class file.
    assertThat(classFile("JavaVersionCheck")[majorVersion]).isEqualTo((byte) 52);
    byte[] fromTheFuture = classFile("Main");
    fromTheFuture[majorVersion] = 127;
    Path classes = Files.createDirectories(folder.resolve("org/minitri/cli"));
    Files.write(classes.resolve("Main.class"), fromTheFuture);

    Run run = shell("CLASSPATH=.:$CLASSPATH; minitri parse a.mt");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("is too old; install Java 17 or later");
  }

  private static byte[] classFile(String name) throws IOException {
    try (InputStream in = Main.class.getResourceAsStream(name + ".class")) {
      return in.readAllBytes();
    }
  }

  @Test
  void aCorrectCommandLineDoesNotStartPicocli() throws Exception {
    Run run =
        shell("jvm -verbose:class org.minitri.cli.Main parse --format json --max-errors=3 a.mt");
    assertThat(run.out())
        .contains("ParseCommand ")
        .doesNotContain("picocli.CommandLine ", "RootCommand");
  }
}

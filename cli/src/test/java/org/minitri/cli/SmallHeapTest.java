package org.minitri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the command in a JVM of its own, with little memory. */
class SmallHeapTest {
  @TempDir Path folder;

  private Run minitri(String heap, String parser, String program)
      throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("a.mt"), program);
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "parse",
                "--parser",
                parser,
                file.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(err.toFile())
            .start();
    return new Run(process.waitFor(), "", Files.readString(err));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hand", "table"})
  void aHundredThousandLevelsGetOneError(String parser) throws Exception {
    Run run = minitri("256m", parser, "begin ".repeat(100_000) + "p(1)" + " end".repeat(100_000));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).containsOnlyOnce(": error: ").contains("[nesting-too-deep]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hand", "table"})
  void tenMegabytesOfDenseCodeParseAndDump(String parser) throws Exception {
    assertThat(minitri("256m", parser, "begin " + "x := y+1;\n".repeat(1_000_000) + "p(1) end"))
        .isEqualTo(new Run(0, "", ""));
  }

  @Test
  void runningOutOfMemoryIsOneLine() throws Exception {
    Run run = minitri("16m", "hand", "begin " + "x := y+1;\n".repeat(500_000) + "p(1) end");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("out of memory");
  }
}

package org.minitri.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.minitri;
import static org.minitri.cli.Run.withInput;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.cli.shared.Console;

class FixCommandTest {
  private static final Path PL0 = Run.ROOT.resolve("grammar/languages/pl0.ebnf");

  @TempDir Path folder;

  @Test
  void aGuessIsMadeOnlyWhenAskedFor() {
    String program = "putint(next n)";
    assertThat(withInput(program, "fix", "--write", "--lang", "triangle", "-"))
        .extracting(Run::status, Run::out)
        .containsExactly(1, program);
    assertThat(withInput(program, "fix", "--write", "--guesses", "--lang", "triangle", "-"))
        .isEqualTo(new Run(0, "putint(next, n)", ""));
  }

  @Test
  void jsonKeepsAGuessOutOfTheFix() {
    assertThat(
            withInput("p(next n)", "check", "--diagnostics", "json", "--lang", "triangle", "-")
                .err())
        .contains("\"fix\":[],\"guess\":[{", "\"replacement\":\",\"");
    assertThat(withInput("x = 1", "check", "--diagnostics", "json", "-").err())
        .contains("\"fix\":[{")
        .doesNotContain("guess");
  }

  @Test
  void aLoadedLanguageIsRepairedTracedAndFixed() {
    String program = "var a; a = 1.";
    assertThat(withInput(program, "check", "--grammar", PL0, "-").err()).contains("[wrong-token]");
    assertThat(withInput(program, "trace", "--recovery", "repair", "--grammar", PL0, "-").out())
        .contains("match :=");
    assertThat(withInput(program, "fix", "--write", "--grammar", PL0, "-"))
        .isEqualTo(new Run(0, "var a; a := 1.", ""));
  }

  @Test
  void anUnknownConstructMentionsLanguageFilesOnceARun() throws IOException {
    Files.writeString(folder.resolve("a.tri"), "loop p(1) end; select n of end");
    Files.writeString(folder.resolve("b.tri"), "repeat p(1) until a");
    for (String command : new String[] {"check", "parse", "fix"}) {
      assertThat(minitri(command, folder).err()).containsOnlyOnce("--grammar");
    }
    assertThat(minitri("check", "--diagnostics", "json", folder).err()).doesNotContain("--grammar");
    assertThat(minitri("check", "--grammar", PL0, folder.resolve("a.tri")).err())
        .contains("error")
        .doesNotContain("--grammar");
  }

  @Test
  void theDiffHasTheFilesOwnBytes() throws IOException {
    Path file = Files.write(folder.resolve("a.mt"), "x = 1 ! José\n".getBytes(ISO_8859_1));
    var out = new ByteArrayOutputStream();
    Main.run(
        new String[] {"fix", file.toString()},
        new Console(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), false));
    assertThat(out.toString(ISO_8859_1)).endsWith("-x = 1 ! José\n+x := 1 ! José\n");
  }
}

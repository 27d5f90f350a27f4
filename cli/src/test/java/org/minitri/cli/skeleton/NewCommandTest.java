package org.minitri.cli.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.minitri;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.cli.Run;

/**
 * {@code docs/new-front-end.md} runs the command, and {@code .ci/skeleton} builds what it writes.
 */
class NewCommandTest {
  @TempDir Path folder;

  @Test
  void leavesAFolderAloneThatHoldsAnything() throws IOException {
    Path mine = Files.writeString(folder.resolve("pom.xml"), "mine");
    Run run = minitri("new", folder, "--lang", "mini");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("is not empty");
    assertThat(mine).hasContent("mine");
    assertThat(folder.resolve("src")).doesNotExist();
  }

  @Test
  void writesNothingForALanguageFileWithAnError() throws IOException {
    Path grammar = Files.writeString(folder.resolve("bad.ebnf"), "S ::= \"a\" Missing\n");
    Run run = minitri("new", folder.resolve("project"), "--grammar", grammar);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("bad.ebnf:1:11: error");
    assertThat(folder.resolve("project")).doesNotExist();
  }
}

package org.minitri.cli.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "links and owners are those of Unix")
class OutputFileTest {
  private static final OutputFile.Content NEW = out -> out.write("new".getBytes(UTF_8));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("file"), "the old text");
  }

  @Test
  void aFileKeepsItsOwnerGroupAndMode() throws IOException {
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    Files.setAttribute(file, "unix:mode", 0640);
    OutputFile.write(file, NEW);
    assertThat(file).hasContent("new");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode"))
        .isEqualTo(Map.of("uid", 1234, "gid", 5678, "mode", 0100640));
  }

  @Test
  void hardLinksSeeTheNewText() throws IOException {
    Path link = Files.createLink(folder.resolve("link"), file);
    OutputFile.write(file, NEW);
    assertThat(link).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "link");
  }

  @Test
  void aDanglingLinkIsFollowed() throws IOException {
    Files.createSymbolicLink(folder.resolve("second"), Path.of("sub/absent"));
    Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("second"));
    OutputFile.write(first, NEW);
    assertThat(first).isSymbolicLink();
    assertThat(folder.resolve("sub/absent")).hasContent("new");
  }

  @Test
  void aLinkToItselfIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> OutputFile.write(link, NEW)).hasMessageEndingWith("in a circle");
    assertThat(link).isSymbolicLink();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailedWriteLeavesTheOldFileAndNothingElse(boolean hardLinked, @TempDir Path elsewhere)
      throws IOException {
    if (hardLinked) {
      Files.createLink(elsewhere.resolve("link"), file);
    }
    OutputFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(file, failing))
        .hasMessageEndingWith("file: no space left on device");
    assertThat(file).hasContent("the old text");
    assertThat(folder.toFile().list()).containsExactly("file");
  }

  @Test
  void aFailureWhileWritingInPlacePutsTheOldTextBack() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    InputStream failing =
        new SequenceInputStream(new ByteArrayInputStream(new byte[100_000]), closed);
    assertThatThrownBy(() -> PendingFile.overwrite(file, failing)).isInstanceOf(IOException.class);
    assertThat(file).hasContent("the old text");
  }
}

package org.minitri.lab.internal.asking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;

@DisabledOnOs(OS.WINDOWS)
class CommandParserTest {
  @TempDir Path folder;

  private CommandParser build(String build, String... run) throws Exception {
    return CommandParser.build(
        new CommandParser.Commands(build, List.of(run), false),
        folder,
        folder.resolve("program.mt"),
        Duration.ofMinutes(1));
  }

  @Test
  void theStatusIsTheVerdictAndTheOutputIsTheDump() throws Exception {
    Files.writeString(
        folder.resolve("source"), "grep good \"$1\" || { echo 'error: bad' >&2; exit 3; }");
    CommandParser parser = build("cp source parser.sh", "sh", "parser.sh");
    Answer accepted = parser.ask(new Question("good tree \r\n", false));
    assertThat(accepted.accepts()).isTrue();
    assertThat(accepted.tree()).isEqualTo("good tree\n");
    Answer rejected = parser.ask(new Question("other", false));
    assertThat(rejected.accepts()).isFalse();
    assertThat(rejected.message()).isEqualTo("error: bad");
  }

  @Test
  void aCommandThatCannotRunIsNotTakenForAParserThatRejectsEverything() {
    assertThatThrownBy(() -> build("echo 'a.c:3: error: oops'; exit 2", "sh"))
        .hasMessage("--build ends with status 2: a.c:3: error: oops");
    assertThatThrownBy(() -> build("", "./absent")).hasMessageContaining("cannot start ./absent");
    assertThatThrownBy(() -> build("", "sh", "absent.sh"))
        .hasMessageContaining("does not find absent.sh");
  }
}

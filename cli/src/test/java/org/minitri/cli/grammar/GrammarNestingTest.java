package org.minitri.cli.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.cli.Run;

/** Every {@code grammar} command takes EBNF brackets that are nested 1,000 deep. */
class GrammarNestingTest {
  @TempDir Path folder;

  private Path nested(String opening, int depth, String closing) throws IOException {
    String rule = "S ::= " + opening.repeat(depth) + "x" + closing.repeat(depth);
    return Files.writeString(folder.resolve("deep.ebnf"), rule);
  }

  private static Run grammar(String command, Path... files) {
    return Run.minitri(
        Stream.concat(Stream.of(("grammar " + command).split(" ")), Stream.of(files)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze",
        "analyze --format json",
        "transform --to ll1",
        "parse --input c --trace",
        "parse --input c --method cyk",
        "generate --style table",
        "sentences",
        "report --input c"
      })
  void theDeepestRuleWorks(String command) throws IOException {
    Run run = grammar(command, nested("(c | a ", 1000, " b)*"));
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(run.out()).isNotEmpty();
  }

  @Test
  void theDeepestRuleIsCompared() throws IOException {
    Path deep = nested("(c | a ", 1000, " b)*");
    assertThat(grammar("compare --max-length 3", deep, deep).out())
        .startsWith("The languages are the same up to length 3");
  }

  @Test
  void theDescentParserOfTheDeepestRuleCompiles() throws IOException {
    Run run = grammar("generate", nested("(c | a ", 1000, " b)*"));
    Path source = Files.writeString(folder.resolve("Parser.java"), run.out());
    assertThat(run.status()).isZero();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
  }

  @Test
  void onlyInAVeryDeepRuleDoShortSubexpressionsGoByName() throws IOException {
    assertThat(grammar("analyze", nested("[a ", 200, "]")).out())
        .contains("(a x)? in S")
        .doesNotContain("S_200");
    assertThat(grammar("analyze", nested("[a ", 201, "]")).out()).contains("S_201  (a x)?");
  }

  @Test
  void pastTheLimitThereIsOneDiagnostic() throws IOException {
    for (int depth : List.of(1001, 100_000)) {
      Run run = grammar("analyze", nested("(", depth, ")"));
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .containsOnlyOnce("error:")
          .contains("brackets are nested more than 1,000 deep");
    }
  }
}

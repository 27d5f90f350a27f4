package org.minitri.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.minitri.cli.Run.minitri;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class UsageTest {
  static Stream<String> commands() {
    return under(RootCommand.commandLine(""))
        .map(command -> command.getCommandSpec().qualifiedName());
  }

  private static Stream<CommandLine> under(CommandLine command) {
    return Stream.concat(
        Stream.of(command), command.getSubcommands().values().stream().flatMap(UsageTest::under));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyHelpHasExamplesThatAreCorrectCommandLines(String command) {
    Run run = minitri(Stream.of((command + " --help").split(" ")).skip(1).toArray());
    assertThat(run.status()).isZero();
    assertThat(run.out()).containsPattern("\nExamples?:\n  " + command + " ");
    assertThat(run.out()).doesNotContain("${");
    for (String example :
        run.out().lines().filter(line -> line.startsWith("  minitri ")).toList()) {
      String[] words =
          example
              .replaceAll("\"[^\"]*\"|'[^']*'", "quoted")
              .replaceAll(" [|>].*", "")
              .strip()
              .split(" +", -1);
      String[] args = Arrays.copyOfRange(words, 1, words.length);
      assertThatCode(() -> RootCommand.commandLine(args[0]).parseArgs(args))
          .as(example)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void theHelpGivesEachCommandsOwnDefault() {
    assertThat(minitri("check", "--recovery", "none", "--help").out())
        .containsPattern("default:\\s+repair");
    assertThat(minitri("trace", "--help").out()).containsPattern("default:\\s+sync");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      prase a.mt                   | Did you mean
      parse                        | PATH
      parse --format xml a.mt      | expected one of text, json
      check --max-errors -1 a.mt   | expected a whole number
      analyze a.bnf                | Did you mean minitri grammar analyze?
      README.md                    | minitri parse FILE
      check --format json a.mt     | Did you mean --diagnostics?
      fuzz --against python3 a.py  | needs quotes
      fuzz --verdict-only          | needs --against
      """)
  void wrongUsageIsNamedAndHasStatusTwo(String arguments, String message) {
    Run run = minitri((Object[]) arguments.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("minitri: ").contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void helpIsACommandToo() {
    assertThat(minitri("help", "grammar", "parse"))
        .isEqualTo(minitri("grammar", "parse", "--help"));
  }

  @Test
  void completionOffersValuesAsTheyAreTyped() {
    assertThat(CompletionScript.script())
        .contains("\"repair\" \"sync\" \"none\"")
        .doesNotContain("REPAIR");
  }
}

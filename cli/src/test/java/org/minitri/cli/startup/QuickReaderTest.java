package org.minitri.cli.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.cli.OptionTable;
import org.minitri.cli.RootCommand;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

class QuickReaderTest {
  private static final List<String> ODD_WORDS =
      List.of(
          "-",
          "--",
          "",
          " ",
          "=",
          "=1",
          "a=b",
          "-1",
          "+1",
          "007",
          "0x1",
          "9999999999",
          "-x",
          "--form",
          "-h",
          "--help",
          "-V",
          "help",
          "parse",
          "grammar",
          "new",
          "@a",
          "'a b'",
          "\"1\"",
          "${user.home}",
          "a,b",
          "true",
          "null",
          "JSON",
          "a\0",
          "%n",
          "*",
          "0");

  static Stream<String> commands() {
    return leaves(RootCommand.commandLine(""))
        .map(command -> command.getCommandSpec().qualifiedName().substring("minitri ".length()));
  }

  private static Stream<CommandLine> leaves(CommandLine command) {
    return command.getSubcommands().isEmpty()
        ? Stream.of(command)
        : command.getSubcommands().values().stream().flatMap(QuickReaderTest::leaves);
  }

  /** Makes command lines of the command's own options, with right values and odd ones. */
  @ParameterizedTest
  @MethodSource("commands")
  void itReadsEveryOptionAndAgreesWithPicocliOnWhateverItAccepts(String command) {
    List<String> name = List.of(command.split(" "));
    CommandLine root = RootCommand.commandLine(name.get(0));
    CommandLine leaf = root;
    for (String word : name) {
      leaf = leaf.getSubcommands().get(word);
    }
    CommandSpec spec = leaf.getCommandSpec();
    Set<ArgSpec> seen = new HashSet<>();
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      String[] args = Stream.concat(name.stream(), arguments(spec, random)).toArray(String[]::new);
      Subcommand quick = QuickReader.read(args);
      if (quick != null) {
        assertThat(root.parseArgs(args).asCommandLineList()).endsWith(leaf);
        assertThat(root.isVersionHelpRequested() || leaf.isUsageHelpRequested()).isFalse();
        assertThat(values(quick)).as("%s", List.of(args)).isEqualTo(values(leaf.getCommand()));
        seen.addAll(leaf.getParseResult().matchedArgs());
      }
    }
    assertThat(seen).containsAll(spec.args().stream().filter(arg -> !arg.inherited()).toList());
  }

  private static Stream<String> arguments(CommandSpec spec, Random random) {
    List<String> words = new ArrayList<>();
    List<ArgSpec> chosen = new ArrayList<>(spec.args().stream().filter(ArgSpec::required).toList());
    for (int more = random.nextInt(5); more > 0; more--) {
      chosen.add(random.nextInt(chosen.size() + 1), pick(spec.args(), random));
    }
    for (ArgSpec argument : chosen) {
      String value =
          random.nextInt(6) == 0 ? pick(ODD_WORDS, random) : rightValue(argument, random);
      if (random.nextInt(12) == 0) {
        words.add(random.nextBoolean() ? "--" : pick(ODD_WORDS, random));
      } else if (argument instanceof OptionSpec option) {
        String name = pick(List.of(option.names()), random);
        switch (random.nextInt(6)) {
          case 0 -> words.add(name + "=" + value);
          case 1 -> words.add(name + value);
          default -> words.addAll(option.arity().max() == 0 ? List.of(name) : List.of(name, value));
        }
      } else {
        words.add(value);
      }
    }
    return words.stream();
  }

  private static String rightValue(ArgSpec argument, Random random) {
    Class<?> type = argument.auxiliaryTypes()[0];
    return type.isEnum()
        ? Converters.word((Enum<?>) pick(List.of(type.getEnumConstants()), random))
        : Integer.toString(1 + random.nextInt(9));
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns what the annotated fields of a command and of its mixins hold. */
  private static List<Object> values(Object command) {
    List<Object> values = new ArrayList<>(List.of(command.getClass()));
    for (Class<?> type = command.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getAnnotations().length > 0) {
          field.setAccessible(true);
          try {
            Object value = field.get(command);
            values.add(field.isAnnotationPresent(CommandLine.Mixin.class) ? values(value) : value);
          } catch (IllegalAccessException e) {
            throw new AssertionError(e);
          }
        }
      }
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "grammar",
        "parse",
        "parse -h a.mt",
        "parse a.mt -o",
        "grammar\tanalyze a",
        "fuzz a"
      })
  void helpAndWrongUsageAreLeftToPicocli(String line) {
    assertThat(QuickReader.read(line.split(" "))).isNull();
  }

  @Command(name = "split")
  static final class UsesMoreOfPicocli {
    @Option(names = "--files", split = ",")
    List<Path> files;
  }

  @Test
  void aCommandThatTheTableCannotDescribeIsLeftOut() {
    CommandSpec spec = CommandSpec.forAnnotatedObject(new UsesMoreOfPicocli());
    assertThatThrownBy(() -> OptionTable.section(spec)).hasMessageStartingWith("split on ");
  }
}

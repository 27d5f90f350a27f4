package org.minitri.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.minitri.cli.differential.DiffCommand;
import org.minitri.cli.differential.FuzzCommand;
import org.minitri.cli.grammar.GrammarCommand;
import org.minitri.cli.lab.LabCommand;
import org.minitri.cli.programs.CheckCommand;
import org.minitri.cli.programs.FixCommand;
import org.minitri.cli.programs.ParseCommand;
import org.minitri.cli.programs.TokensCommand;
import org.minitri.cli.programs.TraceCommand;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.Subcommand;
import org.minitri.cli.skeleton.NewCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command line with picocli, and answers {@code --help} and wrong usage. */
@Command(
    name = "minitri",
    description = "A compiler front end for Mini-Triangle, Triangle and your own languages.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"%nExample:", "  minitri parse factorial.mt"})
public final class RootCommand {
  /** In the order of the help. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          ParseCommand.class,
          CheckCommand.class,
          TokensCommand.class,
          TraceCommand.class,
          FixCommand.class,
          DiffCommand.class,
          FuzzCommand.class,
          GrammarCommand.class,
          NewCommand.class,
          LabCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** Returns the command line, with only the subcommand that {@code first} names, if any. */
  public static CommandLine commandLine(String first) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine root = new CommandLine(new RootCommand());
    (named.isEmpty() ? COMMANDS : named).forEach(root::addSubcommand);
    configure(root);
    return root.registerConverter(Path.class, RootCommand::path)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false) // It would expand ${...} in the user's own text.
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28);
  }

  private static void configure(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    spec.parser().separator("=");
    for (OptionSpec option : spec.options()) {
      if (option.type().isEnum()) {
        registerWords(command, option.type());
      }
    }
    command.getSubcommands().values().forEach(RootCommand::configure);
  }

  private static <T> void registerWords(CommandLine command, Class<T> type) {
    command.registerConverter(
        type,
        value ->
            Converters.constant(type, value)
                .orElseThrow(
                    () ->
                        new TypeConversionException(
                            "expected one of "
                                + String.join(", ", words(type))
                                + ", but found '"
                                + value
                                + "'")));
  }

  /** Returns the constants of an enum as the user types them. */
  static List<String> words(Class<?> type) {
    return Stream.of(type.getEnumConstants())
        .map(constant -> Converters.word((Enum<?>) constant))
        .toList();
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(Failure.badFileName(e).getMessage());
    }
  }

  /** Only the help has variables to expand: it names the defaults that differ between commands. */
  private static String help(CommandLine command) {
    return command.setInterpolateVariables(true).getUsageMessage(Ansi.OFF);
  }

  static int run(String[] args, Console console) throws IOException {
    if (args.length > 0 && args[0].equals("help")) {
      return run(
          Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new),
          console);
    }
    CommandLine root = commandLine(args.length == 0 ? "" : args[0]);
    try {
      List<CommandLine> path = root.parseArgs(args).asCommandLineList();
      CommandLine last = path.get(path.size() - 1);
      if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
        console.print(help(last));
      } else if (root.isVersionHelpRequested()) {
        String version = RootCommand.class.getPackage().getImplementationVersion();
        console.println("minitri " + Objects.requireNonNullElse(version, "(not packaged)"));
      } else if (last.getCommand() instanceof Subcommand command) {
        return command.run(console);
      } else {
        console.err().print(help(last));
        return ExitStatus.CANNOT_RUN;
      }
      return ExitStatus.OK;
    } catch (ParameterException e) {
      console.complain(String.valueOf(e.getMessage()));
      if (e instanceof UnmatchedArgumentException unmatched) {
        console.err().print(UsageHints.of(unmatched, List.of(args)));
      }
      console
          .err()
          .print("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.\n");
      return ExitStatus.CANNOT_RUN;
    }
  }
}

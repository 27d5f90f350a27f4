package org.minitri.cli.lab;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Failure;
import org.minitri.differential.internal.process.CommandWords;
import org.minitri.lab.internal.asking.CommandParser;
import picocli.CommandLine.Option;

/** The options that grade a parser in any language, by running it as a command. */
final class CommandOptions {
  @Option(
      names = "--run",
      paramLabel = "COMMAND",
      description =
          "Grade what this command does, in a copy of each submission. It gets a file's path as its last argument, accepts by exiting 0 and printing the text dump, and rejects by any other status.")
  @Nullable String run;

  @Option(
      names = "--build",
      paramLabel = "COMMAND",
      description = "With --run: a shell command that builds each submission first.")
  @Nullable String build;

  @Option(names = "--verdict-only", description = "With --run: ignore what it prints.")
  boolean verdictOnly;

  CommandParser.@Nullable Commands value() {
    if (run != null) {
      return new CommandParser.Commands(
          Objects.toString(build, ""),
          CommandWords.split(run)
              .orElseThrow(() -> new Failure("--run needs a command, with every quote closed")),
          verdictOnly);
    }
    if (build != null || verdictOnly) {
      throw new Failure((verdictOnly ? "--verdict-only" : "--build") + " needs --run COMMAND");
    }
    return null;
  }
}

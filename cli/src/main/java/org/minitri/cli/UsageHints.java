package org.minitri.cli;

import java.io.File;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.UnmatchedArgumentException;

/** Guesses what was meant by a command line that has a word too many. */
final class UsageHints {
  private UsageHints() {}

  /** Returns a line of advice, or the empty string. */
  static String of(UnmatchedArgumentException error, List<String> args) {
    CommandLine command = error.getCommandLine();
    String word = error.getUnmatched().isEmpty() ? "" : error.getUnmatched().get(0);
    String name = command.getCommandSpec().qualifiedName();
    for (CommandLine group : command.getSubcommands().values()) {
      if (group.getSubcommands().containsKey(word)) {
        return "Did you mean " + group.getCommandSpec().qualifiedName() + " " + word + "?\n";
      }
    }
    if (!command.getSubcommands().isEmpty() && new File(word).isFile()) {
      return "Name a command first, as in '"
          + name
          + " "
          + command.getSubcommands().keySet().iterator().next()
          + " FILE'.\n";
    }
    if (word.equals("--format") && command.getCommandSpec().findOption("--diagnostics") != null) {
      return "Did you mean --diagnostics?\n";
    }
    if (!error.isUnknownOption() && (args.contains("--against") || args.contains("--input"))) {
      return "A value with spaces needs quotes around it.\n";
    }
    return error.getSuggestions().isEmpty()
        ? ""
        : "Did you mean " + error.getSuggestions().get(0) + "?\n";
  }
}

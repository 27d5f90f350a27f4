package org.minitri.cli;

import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.CheckCommand;
import org.minitri.cli.programs.ParseCommand;
import org.minitri.cli.programs.ProgramFiles;
import org.minitri.cli.shared.Subcommand;

/**
 * Reads the commonest command lines, {@code parse} and {@code check} without options. Starting
 * picocli would take longer than all the rest of such a run.
 */
final class QuickStart {
  private QuickStart() {}

  static @Nullable Subcommand commandFor(String[] args) {
    if (args.length < 2 || !(args[0].equals("parse") || args[0].equals("check"))) {
      return null;
    }
    ProgramFiles files = new ProgramFiles();
    for (int i = 1; i < args.length; i++) {
      if (args[i].startsWith("-") && !args[i].equals("-")) {
        return null;
      }
      files.paths.add(args[i]);
    }
    return args[0].equals("parse") ? new ParseCommand(files) : new CheckCommand(files);
  }
}

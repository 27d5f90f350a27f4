package org.minitri.cli.programs;

import picocli.CommandLine.Option;

/** What a parser does after an error. Each command has its own default. */
public final class RecoveryOption {
  @Option(
      names = "--recovery",
      paramLabel = "repair|sync|none",
      description =
          "After an error: repair it, skip to a synch set, or stop (default: ${DEFAULT-VALUE}).")
  public Recovery value;

  public RecoveryOption(Recovery byDefault) {
    value = byDefault;
  }
}

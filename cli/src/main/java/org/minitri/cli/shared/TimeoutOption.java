package org.minitri.cli.shared;

import java.time.Duration;
import picocli.CommandLine.Option;

/** The time limit of a command that runs someone else's parser. */
public final class TimeoutOption {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Positive.class,
      description = "How long a parser may take over one program (default: ${DEFAULT-VALUE}).")
  public int seconds;

  public TimeoutOption(int defaultSeconds) {
    seconds = defaultSeconds;
  }

  public Duration value() {
    return Duration.ofSeconds(seconds);
  }
}

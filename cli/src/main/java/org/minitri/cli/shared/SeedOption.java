package org.minitri.cli.shared;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The seed of a command that makes random choices. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same random choices (default: 1).")
  @Nullable Long seed;

  public boolean isGiven() {
    return seed != null;
  }

  public long value() {
    return seed == null ? 1 : seed;
  }
}

package org.minitri.cli.grammar;

import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Converters;
import org.minitri.grammar.internal.algorithm.Budget;
import picocli.CommandLine.Option;

/** The limit on a {@code grammar} command's searches. */
final class BudgetOption {
  @Option(
      names = "--budget",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Give up a search after N steps (default: " + Budget.DEFAULT + ").")
  @Nullable Integer chosen;

  boolean isGiven() {
    return chosen != null;
  }

  int steps() {
    return chosen != null ? chosen : Budget.DEFAULT;
  }
}

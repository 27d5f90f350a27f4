package org.minitri.cli.grammar;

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
  int steps = Budget.DEFAULT;
}

package org.minitri.cli.grammar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.report.ComparisonReport;
import org.minitri.grammar.language.Comparison;
import org.minitri.grammar.language.Sentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minitri grammar compare}. */
@Command(
    name = "compare",
    description = "Find a shortest sentence that only one of two grammars has.",
    footer = {"%nExample:", "  minitri grammar compare exercise.bnf answer.bnf"})
final class GrammarCompareCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A grammar file, or - for standard input.")
  Path first = Path.of("-");

  @Parameters(index = "1", paramLabel = "B", description = "The other grammar file.")
  Path second = Path.of("-");

  @Option(
      names = "--max-length",
      paramLabel = "N",
      converter = MaxLengthConverter.class,
      description =
          "Compare up to N tokens (default: 20 more than the shortest sentence, as far as the budget goes).")
  @Nullable Integer maxLength;

  @Mixin TextOrJsonOption format = new TextOrJsonOption();
  @Mixin OutputOption output = new OutputOption();
  @Mixin BudgetOption budget = new BudgetOption();
  @Mixin GrammarReadingOptions options = new GrammarReadingOptions();

  @Override
  public int run(Console console) throws IOException {
    GrammarArgument.protect(first, output.file);
    GrammarArgument.protect(second, output.file);
    if (Console.isStandardStream(first) && Console.isStandardStream(second)) {
      throw new Failure("only one of the two grammars can come from standard input");
    }
    Grammar a = options.read(console, first).orElse(null);
    Grammar b = options.read(console, second).orElse(null);
    if (a == null || b == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    int length =
        maxLength != null
            ? maxLength
            : Math.max(Sentences.usualLength(a), Sentences.usualLength(b));
    Comparison result = Comparison.of(a, b, length, budget.steps());
    List<String> files = List.of(a.source().name(), b.source().name());
    output.write(
        console,
        format.choose(
            output,
            out -> ComparisonReport.text(result, files, budget.steps(), out),
            out -> ComparisonReport.json(result, files, out)));
    if (result.differs()) {
      return ExitStatus.FAULTY_INPUT;
    }
    boolean fellShort = result.outOfSteps() && (maxLength != null || result.sameUpTo() < 0);
    return fellShort ? ExitStatus.CANNOT_RUN : ExitStatus.OK;
  }
}

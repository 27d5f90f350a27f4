package org.minitri.cli.grammar;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.ExcelOption;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.NamedHelpers;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.report.AnalysisReport;
import org.minitri.grammar.internal.report.AnalysisReport.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri grammar analyze}. */
@Command(
    name = "analyze",
    description = "Print nullable, FIRST, FOLLOW, the LL(1) table, its conflicts and the least k.",
    footer = {"%nExample:", "  minitri grammar analyze --synch grammar/examples/expression.bnf"})
final class GrammarAnalyzeCommand implements Subcommand {
  private static final Map<String, Format> EXTENSIONS =
      Map.of("json", Format.JSON, "md", Format.MARKDOWN, "tex", Format.LATEX, "csv", Format.CSV);

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, markdown, latex or csv (default: by the extension of -o, or text).")
  @Nullable Format chosen;

  @Option(names = "--synch", description = "Add panic mode's synch entries to the table.")
  boolean synch;

  @Option(names = "--steps", description = "Show the rounds that compute the sets.")
  boolean steps;

  @Option(
      names = "--max-k",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "Try up to K tokens of lookahead (default: 3).")
  int maxK = 3;

  @Mixin OutputOption output = new OutputOption();
  @Mixin ExcelOption excel = new ExcelOption();
  @Mixin BudgetOption budget = new BudgetOption();
  @Mixin GrammarArgument grammarFile = new GrammarArgument();

  @Override
  public int run(Console console) throws IOException {
    grammarFile.protectFrom(output.file);
    Format format = output.format(chosen, EXTENSIONS, Format.TEXT);
    if (steps && format == Format.CSV) {
      throw new Failure("csv is one table, with no place for --steps; choose another --format");
    }
    String prefix = excel.prefix(format == Format.CSV);
    Grammar grammar = grammarFile.read(console).orElse(null);
    if (grammar == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    boolean forPrograms = format == Format.JSON || format == Format.CSV;
    Analysis analysis = Analysis.of(forPrograms ? grammar : NamedHelpers.in(grammar));
    AnalysisReport report =
        new AnalysisReport(
            analysis, new AnalysisReport.Options(maxK, synch, steps, budget.steps()));
    output.write(console, out -> report.write(format, out.append(prefix)));
    return analysis.isDeterministic() ? ExitStatus.OK : ExitStatus.FAULTY_INPUT;
  }
}

package org.minitri.cli.grammar;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Drawing;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.grammar.NamedHelpers;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.pictures.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri grammar report}. */
@Command(
    name = "report",
    description = "Write a web page with the rules, their diagrams, the sets and the table.",
    footer = {
      "%nExample:",
      "  minitri grammar report --input \"id + id\" -o report.html expression.bnf"
    })
final class GrammarReportCommand implements Subcommand {
  @Option(
      names = "--input",
      paramLabel = "TEXT",
      description = "Let the page step through the LL(1) parse of these terminals, or this text.")
  @Nullable String input;

  @Mixin OutputOption output = new OutputOption();
  @Mixin GrammarArgument grammarFile = new GrammarArgument();

  @Override
  public int run(Console console) throws IOException {
    grammarFile.protectFrom(output.file);
    Analysis analysis =
        grammarFile.read(console).map(NamedHelpers::in).map(Analysis::of).orElse(null);
    if (analysis == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    if (input == null) {
      output.write(console, out -> out.write(Pictures.html(analysis)));
      return analysis.isDeterministic() ? ExitStatus.OK : ExitStatus.FAULTY_INPUT;
    }
    ParserInput tokens = grammarFile.options.scan(console, analysis.grammar(), input).orElse(null);
    if (tokens == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    Parse parse = Method.TABLE.parse(analysis, tokens.terminals());
    String page =
        Drawing.orFailure(
            analysis.grammar().source(),
            () -> Pictures.html(analysis, parse.tokens()),
            "use a shorter --input");
    output.write(console, out -> out.write(page));
    grammarFile.options.reportErrors(console, parse, tokens);
    GrammarParseCommand.explainVerdict(parse, tokens, console);
    if (parse.verdict() == Parse.Verdict.NOT_APPLICABLE) {
      console.complain("the page has no steps; those options belong to minitri grammar parse");
    }
    return GrammarParseCommand.status(tokens.verdict(parse));
  }
}

package org.minitri.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.Tokenizer;
import org.minitri.pictures.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minitri grammar report}. */
@Command(
    name = "report",
    description = "Write a web page with the rules, their diagrams, the sets and the table.",
    footer = {
      "%nExample:",
      "  minitri grammar report --input \"id + id\" -o report.html expression.bnf"
    })
final class GrammarReportCommand implements Subcommand {
  @Parameters(paramLabel = "GRAMMAR", description = "The grammar file, or - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--input",
      paramLabel = "TOKENS",
      description = "Let the page step through the LL(1) parse of these terminals.")
  @Nullable String input;

  @Mixin GrammarOutput output = new GrammarOutput();
  @Mixin GrammarOptions options = new GrammarOptions();

  @Override
  public int run(Console console) throws IOException {
    output.protect(file);
    Analysis analysis = options.read(console, file).map(Analysis::of).orElse(null);
    if (analysis == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    if (input == null) {
      output.write(console, out -> out.write(Pictures.html(analysis)));
      return analysis.isDeterministic() ? ExitStatus.OK : ExitStatus.FAULTY_INPUT;
    }
    Parse parse = Method.TABLE.parse(analysis, Tokenizer.split(analysis.grammar(), input));
    output.write(console, out -> out.write(Drawing.html(analysis, parse)));
    Drawing.explain(parse, console);
    if (parse.verdict() == Parse.Verdict.NOT_APPLICABLE) {
      console.complain("the page has no steps; those options belong to minitri grammar parse");
    }
    return GrammarParseCommand.status(parse);
  }
}

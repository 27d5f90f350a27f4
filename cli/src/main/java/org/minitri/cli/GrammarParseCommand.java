package org.minitri.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.report.ParseJson;
import org.minitri.grammar.internal.report.ParseText;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.Tokenizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minitri grammar parse}. */
@Command(
    name = "parse",
    description = "Parse some tokens, and print the verdict, the derivation and the parse tree.",
    footer = {
      "%nExample:",
      "  minitri grammar parse --input \"id + id * id\" --trace grammar/examples/expression.bnf"
    })
final class GrammarParseCommand implements Subcommand {
  enum Format {
    TEXT,
    JSON,
    SVG
  }

  private static final Map<String, Format> EXTENSIONS =
      Map.of("json", Format.JSON, "svg", Format.SVG);

  @Parameters(paramLabel = "GRAMMAR", description = "The grammar file, or - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--input",
      required = true,
      paramLabel = "TOKENS",
      description = "The terminals to parse, with spaces between them.")
  String input = "";

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "table (the default), items, backtrack, descent or cyk.")
  Method method = Method.TABLE;

  @Option(
      names = "-k",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "Use the strong LL(K) table (default: 1).")
  int k = 1;

  @Option(names = "--trace", description = "Show the moves too.")
  boolean trace;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, or svg for a picture of the tree (default: by the extension of -o, or text).")
  @Nullable Format chosen;

  @Mixin GrammarOutput output = new GrammarOutput();
  @Mixin GrammarBudget budget = new GrammarBudget();
  @Mixin GrammarOptions options = new GrammarOptions();

  @Override
  public int run(Console console) throws IOException {
    output.protect(file);
    if (k > 1 && method != Method.TABLE) {
      throw new Failure("-k goes only with --method table");
    }
    Grammar grammar = options.read(console, file).orElse(null);
    if (grammar == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    Parse parse =
        method.parse(Analysis.of(grammar), Tokenizer.split(grammar, input), k, budget.steps);
    Format format =
        chosen != null ? chosen : Extensions.format(output.file, EXTENSIONS, Format.TEXT);
    if (format == Format.SVG) {
      Drawing.explain(parse, console);
      if (parse.tree().isEmpty()) {
        return status(parse);
      }
    }
    output.write(
        console,
        out -> {
          switch (format) {
            case TEXT -> ParseText.write(parse, trace, out);
            case JSON -> ParseJson.write(parse, trace, out);
            case SVG -> out.write(Drawing.svg(parse));
          }
        });
    return status(parse);
  }

  static int status(Parse parse) {
    return switch (parse.verdict()) {
      case ACCEPTED -> ExitStatus.OK;
      case REJECTED, NOT_APPLICABLE -> ExitStatus.FAULTY_INPUT;
      case OUT_OF_STEPS -> ExitStatus.CANNOT_RUN;
    };
  }
}

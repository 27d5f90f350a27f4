package org.minitri.cli.grammar;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.Drawing;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.report.ParseJson;
import org.minitri.grammar.internal.report.ParseText;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.Tokenizer;
import org.minitri.pictures.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

  @Mixin OutputOption output = new OutputOption();
  @Mixin BudgetOption budget = new BudgetOption();
  @Mixin GrammarArgument grammarFile = new GrammarArgument();

  @Override
  public int run(Console console) throws IOException {
    grammarFile.protectFrom(output.file);
    if (k > 1 && method != Method.TABLE) {
      throw new Failure("-k goes only with --method table");
    }
    Grammar grammar = grammarFile.read(console).orElse(null);
    if (grammar == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    Parse parse =
        method.parse(Analysis.of(grammar), Tokenizer.split(grammar, input), k, budget.steps);
    Format format = output.format(chosen, EXTENSIONS, Format.TEXT);
    if (format == Format.SVG) {
      explainRejection(parse, console);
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
            case SVG ->
                out.write(
                    Drawing.orFailure(
                        grammar.source(),
                        () -> Pictures.svg(parse.tree().orElseThrow()),
                        "use --format text or a shorter --input"));
          }
        });
    return status(parse);
  }

  /** Says on standard error why an input was not accepted, since a picture has no place for it. */
  static void explainRejection(Parse parse, Console console) throws IOException {
    if (parse.verdict() != Parse.Verdict.ACCEPTED) {
      console.remark(ParseText.verdict(parse));
    }
  }

  static int status(Parse parse) {
    return switch (parse.verdict()) {
      case ACCEPTED -> ExitStatus.OK;
      case REJECTED, NOT_APPLICABLE -> ExitStatus.FAULTY_INPUT;
      case OUT_OF_STEPS -> ExitStatus.CANNOT_RUN;
    };
  }
}

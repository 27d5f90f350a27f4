package org.minitri.cli.grammar;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Drawing;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputFile;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.NamedHelpers;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.report.ParseJson;
import org.minitri.grammar.internal.report.ParseText;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.parse.Parse;
import org.minitri.pictures.Pictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri grammar parse}. */
@Command(
    name = "parse",
    description = "Parse some tokens or a program, and print the verdict and the parse tree.",
    footer = {
      "%nExamples:",
      "  minitri grammar parse --input \"id + id * id\" --trace grammar/examples/expression.bnf",
      "  minitri grammar parse --source grammar/languages/pl0/root.pl0 grammar/languages/pl0.ebnf"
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
      paramLabel = "TEXT",
      description = "Parse this: terminals with spaces between them, or text such as \"x := 1\".")
  @Nullable String typed;

  @Option(
      names = "--source",
      paramLabel = "FILE",
      description = "Parse the program in FILE, or - for standard input.")
  @Nullable Path source;

  @Option(
      names = "--show",
      paramLabel = "verdict|tree|derivation",
      description =
          "Print the verdict alone, the tree too, or also the derivation (default: derivation; for --source, tree).")
  ParseText.@Nullable Detail show;

  @Option(names = "--trace", description = "Show the moves too.")
  boolean trace;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, or svg for a picture of the tree (default: by the extension of -o, or text).")
  @Nullable Format chosen;

  @Mixin OutputOption output = new OutputOption();
  @Mixin ParsingMethodOptions method = new ParsingMethodOptions();
  @Mixin GrammarArgument grammarFile = new GrammarArgument();

  @Override
  public int run(Console console) throws IOException {
    checkOptions();
    Format format = output.format(chosen, EXTENSIONS, Format.TEXT);
    Grammar grammar =
        grammarFile
            .read(console)
            .map(g -> format == Format.TEXT ? NamedHelpers.in(g) : g)
            .orElse(null);
    if (grammar == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    ParserInput tokens =
        (source != null
                ? grammarFile.options.scan(console, grammar, console.read(source))
                : grammarFile.options.scan(console, grammar, requireNonNull(typed)))
            .orElse(null);
    if (tokens == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    Analysis analysis = Analysis.of(grammar);
    Parse parse = method.parse(analysis, tokens);
    ParserInput input = method.withAdvice(analysis, tokens, parse);
    if (format != Format.SVG || parse.tree().isPresent()) {
      output.write(console, out -> write(parse, input, format, out));
    }
    grammarFile.options.reportErrors(console, method.withErrors(analysis, input, parse), input);
    if (format == Format.SVG) {
      explainVerdict(parse, input, console);
    }
    return status(input.verdict(parse));
  }

  private void checkOptions() {
    if ((typed == null) == (source == null)) {
      throw new Failure("give either --input TEXT or --source FILE");
    }
    method.check();
    grammarFile.protectFrom(output.file);
    if (source != null && output.file != null && OutputFile.isSameFile(output.file, source)) {
      throw new Failure("will not write over the program itself, " + source);
    }
    if (source != null
        && Console.isStandardStream(source)
        && Console.isStandardStream(grammarFile.path)) {
      throw new Failure("only one of the grammar and the program can come from standard input");
    }
  }

  private void write(Parse parse, ParserInput input, Format format, Writer out) throws IOException {
    ParseText.Detail usual = source == null ? ParseText.Detail.DERIVATION : ParseText.Detail.TREE;
    switch (format) {
      case TEXT -> ParseText.write(parse, input, show == null ? usual : show, trace, out);
      case JSON -> ParseJson.write(parse, input, trace, out);
      case SVG ->
          out.write(
              Drawing.orFailure(
                  parse.grammar().source(),
                  () ->
                      Pictures.svg(
                          parse.tree().orElseThrow(), leaf -> input.spelling(leaf).orElse("")),
                  "use --format text or a shorter --input"));
    }
  }

  /** Says on standard error what a picture has no place for: a rejection, or the guesses. */
  static void explainVerdict(Parse parse, ParserInput input, Console console) throws IOException {
    boolean accepted = input.verdict(parse) == Parse.Verdict.ACCEPTED;
    console.remark(accepted ? input.notes(parse) : ParseText.verdict(parse, input));
  }

  static int status(Parse.Verdict verdict) {
    return switch (verdict) {
      case ACCEPTED -> ExitStatus.OK;
      case REJECTED, NOT_APPLICABLE -> ExitStatus.FAULTY_INPUT;
      case OUT_OF_STEPS -> ExitStatus.CANNOT_RUN;
    };
  }
}

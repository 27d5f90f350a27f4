package org.minitri.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.report.SentencesReport;
import org.minitri.grammar.language.Sentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minitri grammar sentences}. */
@Command(
    name = "sentences",
    description = "Print the shortest sentences of a grammar, or random ones.",
    footer = {
      "%nExample:",
      "  minitri grammar sentences --count 5 --seed 7 grammar/examples/expression.bnf"
    })
final class GrammarSentencesCommand implements Subcommand {
  @Parameters(paramLabel = "GRAMMAR", description = "The grammar file, or - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Print N sentences (default: 10).")
  int count = 10;

  @Option(names = "--random", description = "Choose them at random.")
  boolean random;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Choose them at random, with this seed (default: 1).")
  @Nullable Long seed;

  @Option(
      names = "--max-length",
      paramLabel = "N",
      converter = GrammarLength.class,
      description =
          "Allow N tokens a sentence (default: 1000; at random, 20 more than the shortest).")
  @Nullable Integer maxLength;

  @Mixin GrammarFormat format = new GrammarFormat();
  @Mixin GrammarOutput output = new GrammarOutput();
  @Mixin GrammarBudget budget = new GrammarBudget();
  @Mixin GrammarOptions options = new GrammarOptions();

  @Override
  public int run(Console console) throws IOException {
    output.protect(file);
    Grammar grammar = options.read(console, file).orElse(null);
    if (grammar == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    boolean atRandom = random || seed != null;
    int length =
        maxLength != null
            ? maxLength
            : atRandom ? Sentences.usualLength(grammar) : Sentences.MAX_LENGTH;
    Sentences result =
        atRandom
            ? Sentences.random(grammar, count, length, seed == null ? 1 : seed, budget.steps)
            : Sentences.shortest(grammar, count, length, budget.steps);
    output.write(
        console,
        format.choose(
            output.file,
            out -> SentencesReport.text(result, out),
            out -> SentencesReport.json(result, out)));
    GrammarOutput.remark(console, SentencesReport.notes(result, length, budget.steps));
    return result.end() == Sentences.End.OUT_OF_STEPS ? ExitStatus.CANNOT_RUN : ExitStatus.OK;
  }
}

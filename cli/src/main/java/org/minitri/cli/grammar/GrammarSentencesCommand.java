package org.minitri.cli.grammar;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.SeedOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.report.SentencesReport;
import org.minitri.grammar.language.Sentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri grammar sentences}. */
@Command(
    name = "sentences",
    description = "Print the shortest sentences of a grammar, or random ones.",
    footer = {
      "%nExample:",
      "  minitri grammar sentences --count 5 --seed 7 grammar/examples/expression.bnf"
    })
final class GrammarSentencesCommand implements Subcommand {
  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Print N sentences (default: 10).")
  int count = 10;

  @Option(names = "--random", description = "Choose them at random, as --seed does too.")
  boolean random;

  @Mixin SeedOption seed = new SeedOption();

  @Option(
      names = "--max-length",
      paramLabel = "N",
      converter = MaxLengthConverter.class,
      description =
          "Allow N tokens a sentence (default: 1000; at random, 20 more than the shortest).")
  @Nullable Integer maxLength;

  @Mixin TextOrJsonOption format = new TextOrJsonOption();
  @Mixin OutputOption output = new OutputOption();
  @Mixin BudgetOption budget = new BudgetOption();
  @Mixin GrammarArgument grammarFile = new GrammarArgument();

  @Override
  public int run(Console console) throws IOException {
    grammarFile.protectFrom(output.file);
    Grammar grammar = grammarFile.read(console).orElse(null);
    if (grammar == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    boolean atRandom = random || seed.isGiven();
    int length =
        maxLength != null
            ? maxLength
            : atRandom ? Sentences.usualLength(grammar) : Sentences.MAX_LENGTH;
    Sentences result =
        atRandom
            ? Sentences.random(grammar, count, length, seed.value(), budget.steps())
            : Sentences.shortest(grammar, count, length, budget.steps());
    output.write(
        console,
        format.choose(
            output,
            out -> SentencesReport.text(result, out),
            out -> SentencesReport.json(result, out)));
    console.remark(SentencesReport.notes(result, length, budget.steps()));
    return result.end() == Sentences.End.OUT_OF_STEPS ? ExitStatus.CANNOT_RUN : ExitStatus.OK;
  }
}

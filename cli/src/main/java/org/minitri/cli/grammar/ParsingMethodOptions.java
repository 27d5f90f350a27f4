package org.minitri.cli.grammar;

import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.Failure;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.parse.Earley;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How {@code grammar parse} parses. */
final class ParsingMethodOptions {
  /** Each {@link Method}, and Earley's. */
  enum Algorithm {
    TABLE,
    ITEMS,
    BACKTRACK,
    DESCENT,
    CYK,
    EARLEY
  }

  /** What each token adds to the default budget, so that no program is too long as such. */
  private static final int STEPS_PER_TOKEN = 500;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "table, items, backtrack, descent, cyk or earley (default: table; for text, earley if the grammar is not LL(1)).")
  @Nullable Algorithm method;

  @Option(
      names = "-k",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "Use the strong LL(K) table (default: 1).")
  int k = 1;

  @Mixin BudgetOption budget = new BudgetOption();

  void check() {
    if (k > 1 && method != null && method != Algorithm.TABLE) {
      throw new Failure("-k goes only with --method table");
    }
  }

  Parse parse(Analysis analysis, ParserInput input) {
    Algorithm algorithm = algorithm(analysis, input);
    return algorithm == Algorithm.EARLEY
        ? Earley.parse(analysis, input.terminals(), steps(input))
        : Method.valueOf(algorithm.name()).parse(analysis, input.terminals(), k, steps(input));
  }

  /**
   * Returns the parse that has the errors. CYK finds edits, but no place where a text goes wrong.
   */
  Parse withErrors(Analysis analysis, ParserInput input, Parse parse) {
    return method == Algorithm.CYK
            && input.text().isPresent()
            && parse.verdict() == Parse.Verdict.REJECTED
        ? Earley.parse(analysis, input.terminals(), steps(input))
        : parse;
  }

  /** Adds to the notes of a text that Earley's method has been used, or that it could be. */
  ParserInput withAdvice(Analysis analysis, ParserInput input, Parse parse) {
    if (algorithm(analysis, input) == Algorithm.EARLEY) {
      return method == null
          ? input.withNote("The grammar is not LL(1), so --method earley was used.")
          : input;
    }
    boolean undecided =
        parse.verdict() == Parse.Verdict.NOT_APPLICABLE
            || parse.verdict() == Parse.Verdict.OUT_OF_STEPS;
    return undecided && input.text().isPresent()
        ? input.withNote("--method earley takes any grammar, and long programs.")
        : input;
  }

  private Algorithm algorithm(Analysis analysis, ParserInput input) {
    boolean needsEarley = input.text().isPresent() && k == 1 && !analysis.isDeterministic();
    return method != null ? method : needsEarley ? Algorithm.EARLEY : Algorithm.TABLE;
  }

  private long steps(ParserInput input) {
    return budget.steps()
        + (budget.isGiven() ? 0 : (long) STEPS_PER_TOKEN * input.terminals().size());
  }
}

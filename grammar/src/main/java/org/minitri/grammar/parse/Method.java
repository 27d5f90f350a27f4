package org.minitri.grammar.parse;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.LeastK;
import org.minitri.grammar.internal.Budget;
import org.minitri.grammar.internal.Symbols;

/** The ways to parse. */
public enum Method {
  /** The predictive stack machine, with panic-mode recovery. It needs a strong LL(k) grammar. */
  TABLE;

  /** Parses with one token of lookahead and the default budget. */
  public Parse parse(Analysis analysis, List<String> tokens) {
    return parse(analysis, tokens, 1, Budget.DEFAULT);
  }

  /**
   * Parses a list of terminals' names.
   *
   * @param k the lookahead of {@link #TABLE}, which the other methods ignore
   * @param budget the number of steps after which to give up
   */
  public Parse parse(Analysis analysis, List<String> tokens, int k, long budget) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, but is " + k);
    }
    Parse parse = new Parse(analysis.grammar(), tokens);
    try {
      run(analysis, k, new Budget(budget), parse);
    } catch (Budget.Exhausted e) {
      parse.verdict = Parse.Verdict.OUT_OF_STEPS;
      parse.notes.add("There is no verdict: " + Budget.ranOut(budget) + ".");
    }
    return parse;
  }

  private void run(Analysis analysis, int k, Budget budget, Parse parse) {
    Input input = new Input(analysis.grammar(), parse.tokens());
    if (!analysis.leftRecursive().isEmpty()) {
      String culprit = Symbols.describe(analysis.leftRecursive().get(0));
      refuse(
          parse, culprit + " is left-recursive, so it would be expanded for ever", "--method cyk");
      return;
    }
    predict(analysis, k, input, budget, parse);
  }

  private void predict(Analysis analysis, int k, Input input, Budget budget, Parse parse) {
    Predictions table = new Predictions(analysis, k, budget);
    if (table.conflict().isEmpty()) {
      new TableMachine(analysis, table, input, budget, parse).run();
      return;
    }
    OptionalInt enough = LeastK.of(analysis, Math.max(3, k), Budget.DEFAULT).strong().k();
    refuse(
        parse,
        "it is not "
            + (k > 1 ? "strong " : "")
            + "LL("
            + k
            + "): "
            + table.conflict().orElseThrow(),
        (enough.isPresent() ? "-k " + enough.getAsInt() + ", " : "")
            + "--method backtrack or --method cyk");
  }

  private void refuse(Parse parse, String reason, String instead) {
    parse.verdict = Parse.Verdict.NOT_APPLICABLE;
    String method = name().toLowerCase(Locale.ROOT);
    parse.notes.add(
        "The " + method + " method cannot run on this grammar, because " + reason + ".");
    parse.notes.add("Use " + instead + ".");
  }
}

package org.minitri.grammar.parse;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.LeastK;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.wording.SymbolText;

/** The ways to parse. All but {@link #CYK} need a grammar without left recursion. */
public enum Method {
  /** The predictive stack machine, with panic-mode recovery. It needs a strong LL(k) grammar. */
  TABLE,
  /** The item pushdown automaton. */
  ITEMS,
  /** Full backtracking. */
  BACKTRACK,
  /** Recursive descent that keeps each rule's first success, and so may reject a sentence. */
  DESCENT,
  /** The chart algorithm, which also finds the fewest edits for a rejected input. */
  CYK;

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
    if (this != CYK && !analysis.leftRecursive().isEmpty()) {
      String culprit = SymbolText.describe(analysis.leftRecursive().get(0));
      refuse(parse, culprit + " is left-recursive and would be expanded for ever", "--method cyk");
      return parse;
    }
    try {
      run(analysis, k, budget, parse);
    } catch (Budget.Exhausted e) {
      parse.runOut(budget);
    }
    if (this == DESCENT && parse.verdict == Parse.Verdict.REJECTED) {
      parse.notes.add("Descent can miss a sentence; --method backtrack tries every derivation.");
    }
    return parse;
  }

  private void run(Analysis analysis, int k, long steps, Parse parse) {
    Grammar grammar = analysis.grammar();
    InputTokens input = new InputTokens(grammar, parse.tokens());
    Budget budget = new Budget(steps);
    switch (this) {
      case TABLE -> predict(analysis, k, input, budget, parse);
      case ITEMS ->
          new ItemAutomaton(new BacktrackingState(analysis, input, budget, parse), grammar).run();
      case BACKTRACK ->
          new Backtracker(new BacktrackingState(analysis, input, budget, parse), grammar).run();
      case DESCENT ->
          new RecursiveDescent(new BacktrackingState(analysis, input, budget, parse)).run();
      case CYK -> {
        new Cyk(grammar, input, budget, parse).run();
        if (parse.verdict == Parse.Verdict.REJECTED) {
          correct(analysis, input, steps, parse);
        }
      }
    }
  }

  private void predict(Analysis analysis, int k, InputTokens input, Budget budget, Parse parse) {
    StrongLlkTable table = new StrongLlkTable(analysis, k, budget);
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

  private static void correct(Analysis analysis, InputTokens input, long steps, Parse parse) {
    Grammar grammar = analysis.grammar();
    if (analysis.unproductive().contains(grammar.start())) {
      parse.notes.add("No edits can help, because the language is empty.");
      return;
    }
    try {
      parse.correction =
          new LeastEditsCorrector(grammar, input, new Budget(steps)).run().orElse(null);
      if (parse.correction == null) {
        parse.notes.add("Every sentence is more than a thousand million edits away.");
      }
    } catch (Budget.Exhausted e) {
      parse.notes.add("The fewest edits are not known: " + Budget.ranOut(steps) + ".");
    }
  }

  private void refuse(Parse parse, String reason, String instead) {
    parse.verdict = Parse.Verdict.NOT_APPLICABLE;
    String method = name().toLowerCase(Locale.ROOT);
    parse.notes.add(
        "The " + method + " method cannot run on this grammar, because " + reason + ".");
    parse.notes.add("Use " + instead + ".");
  }
}

package org.minitri.grammar.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.grammar.internal.rewrite.MutableGrammar;
import org.minitri.grammar.internal.rewrite.Rewriter;
import org.minitri.grammar.transform.Transformed.Outcome;

/**
 * The forms that a grammar can be given. Unless it says otherwise, each keeps the language, the
 * empty string included.
 */
public enum Transformation {
  /** No direct, indirect or hidden left recursion. */
  NO_LEFT_RECURSION,
  /** No two alternatives of a rule start with the same symbol. */
  LEFT_FACTORED,
  /**
   * LL(1), as far as levels of precedence, removal, factoring and bounded substitution can make it.
   * Only {@code %nonassoc} takes sentences away.
   */
  LL1,
  /** No ε-production, except for a start symbol that no rule uses. */
  NO_EPSILON,
  /** No production whose body is one nonterminal. */
  NO_UNITS,
  /** No unproductive or unreachable symbols. */
  REDUCED,
  /** Chomsky normal form. No rule uses the start symbol, which alone may have ε. */
  CNF,
  /** Plain BNF: each EBNF subexpression becomes a rule. */
  BNF;

  /** Transforms a grammar with the default budget. */
  public Transformed apply(Grammar grammar) {
    return apply(grammar, Budget.DEFAULT);
  }

  /** Transforms a grammar, and gives up after {@code budget} steps. */
  public Transformed apply(Grammar grammar, long budget) {
    if (new ShortestYields(grammar).length(grammar.start()) == ShortestYields.NONE) {
      String note =
          "The language is empty: " + grammar.start() + " derives no string of terminals.";
      return new Transformed(Outcome.EMPTY_LANGUAGE, Optional.empty(), List.of(), List.of(note));
    }
    Rewriter rewriter = new Rewriter(grammar, new Budget(budget));
    try {
      rewrite(rewriter);
      return finish(rewriter.rules(), Outcome.DONE, rewriter.notes());
    } catch (Budget.Exhausted e) {
      List<String> notes =
          Lists.concat(
              rewriter.notes(),
              List.of("The transformation is not complete: " + Budget.ranOut(budget) + "."));
      return rewriter
          .fallback()
          .map(rules -> finish(rules, Outcome.OUT_OF_STEPS, notes))
          .orElseGet(
              () ->
                  new Transformed(
                      Outcome.OUT_OF_STEPS, Optional.empty(), steps(rewriter.rules()), notes));
    }
  }

  private void rewrite(Rewriter rewriter) {
    switch (this) {
      case NO_LEFT_RECURSION -> rewriter.removeLeftRecursion();
      case LEFT_FACTORED -> rewriter.factor();
      case LL1 -> rewriter.toLl1();
      case NO_EPSILON -> rewriter.removeEmptyRules();
      case NO_UNITS -> rewriter.removeUnitRules();
      case REDUCED -> rewriter.reduce();
      case CNF -> rewriter.toChomskyNormalForm();
      case BNF -> {} // Mutable rules are plain BNF already.
    }
  }

  private Transformed finish(MutableGrammar rules, Outcome outcome, List<String> first) {
    Grammar result = rules.toGrammar();
    List<String> notes = new ArrayList<>(first);
    rules
        .lostPreferences()
        .forEach(
            line -> notes.add("This line is left out, because its production is gone: " + line));
    Optional<Analysis> failed =
        this == LL1
            ? Optional.of(Analysis.of(result)).filter(a -> !a.isDeterministic())
            : Optional.empty();
    failed.ifPresent(
        analysis ->
            notes.add(
                "The result is not LL(1). This remains:\n"
                    + ConflictText.afterRewriting(analysis).stripTrailing()));
    return new Transformed(
        outcome == Outcome.DONE && failed.isPresent() ? Outcome.CONFLICTS_REMAIN : outcome,
        Optional.of(result),
        steps(rules),
        notes);
  }

  private static List<Transformed.Step> steps(MutableGrammar rules) {
    return rules.steps().stream()
        .map(step -> new Transformed.Step(step.description(), step.rules()))
        .toList();
  }
}

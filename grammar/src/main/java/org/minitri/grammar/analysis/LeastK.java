package org.minitri.grammar.analysis;

import java.util.OptionalInt;
import org.minitri.grammar.internal.algorithm.Budget;

/**
 * The least lookahead that makes a grammar LL(k), and strong LL(k). For k = 1 both are {@link
 * Analysis#isLl1}. A left-recursive grammar has no k.
 */
public record LeastK(Answer ll, Answer strong) {
  /**
   * The outcome of one search.
   *
   * @param k the least k, if it was found
   * @param ruledOut every k up to this one is too small
   * @param outOfSteps whether the budget stopped the search
   */
  public record Answer(OptionalInt k, int ruledOut, boolean outOfSteps) {}

  /** Tries each k up to {@code maxK}, in at most {@code budget} steps. */
  public static LeastK of(Analysis analysis, int maxK, long budget) {
    if (analysis.isLl1() || !analysis.leftRecursive().isEmpty()) {
      Answer both = answer(analysis.isLl1() ? 1 : 0, maxK, false);
      return new LeastK(both, both);
    }
    Budget steps = new Budget(budget);
    int ll = 0;
    int k = 2;
    try {
      for (; k <= maxK; k++) {
        LlkCheck test = new LlkCheck(analysis, k, steps);
        if (ll == 0 && test.isLl()) {
          ll = k;
        }
        if (test.isStrong()) {
          return new LeastK(answer(ll, 0, false), answer(k, 0, false));
        }
      }
      return new LeastK(answer(ll, maxK, false), answer(0, maxK, false));
    } catch (Budget.Exhausted e) {
      return new LeastK(answer(ll, k - 1, true), answer(0, k - 1, true));
    }
  }

  private static Answer answer(int found, int ruledOut, boolean outOfSteps) {
    return found > 0
        ? new Answer(OptionalInt.of(found), found - 1, false)
        : new Answer(OptionalInt.empty(), ruledOut, outOfSteps);
  }
}

package org.minitri.grammar.internal.algorithm;

/** Counts the steps of a search that could blow up, and stops it when they are used up. */
public final class Budget {
  /** A second or two of work, in memory that any machine has. */
  public static final int DEFAULT = 5_000_000;

  /** Unwinds a search to the place that reports what is known so far. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super(null, null, false, false);
    }
  }

  private long left;

  public Budget(long steps) {
    left = steps;
  }

  public void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new Exhausted();
    }
  }

  /** Returns the words for a search that was stopped. */
  public static String ranOut(long steps) {
    return "the budget of " + steps + " steps ran out (--budget raises it)";
  }
}

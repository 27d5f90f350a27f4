package org.minitri.differential;

import java.util.Collections;

/**
 * Something wrong with what parsers made of one program.
 *
 * @param where the place, such as a path in the tree
 * @param left what the first parser has there
 * @param right what the second has there
 */
public record Difference(Kind kind, String where, String left, String right) {
  /** What sort of thing is wrong. */
  public enum Kind {
    VERDICT("one parser accepts and the other rejects"),
    TREE("the trees differ"),
    SPAN("the spans differ"),
    DIAGNOSTIC("the diagnostics differ"),
    MALFORMED_SPAN("a span is outside its parent's or out of order"),
    GRAMMAR("both reject a sentence of the grammar"),
    ROUND_TRIP("the printed program parses to another tree"),
    CRASH("a parser crashed"),
    HANG("a parser did not finish"),
    FLOOD("a parser printed without end");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  /** Guesses whether another difference comes from the same fault. */
  public boolean resembles(Difference other) {
    return kind == other.kind && !Collections.disjoint(Symptoms.of(this), Symptoms.of(other));
  }

  @Override
  public String toString() {
    return kind.description()
        + (where.isEmpty() ? "" : " at " + where)
        + ": "
        + left
        + " | "
        + right;
  }
}

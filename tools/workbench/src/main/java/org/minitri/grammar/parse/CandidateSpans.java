package org.minitri.grammar.parse;

import java.util.BitSet;
import java.util.stream.Stream;

/**
 * The spans that are worth a look. Most of a program's chart is empty: a span of several tokens has
 * an entry only if it is the start of some body, followed by a token or by a span with an entry.
 */
final class CandidateSpans {
  /** By position: where the starts of bodies that end there begin. */
  private final BitSet[] unfinishedFrom;

  /** By position: where the symbols that begin there end. */
  private final BitSet[] symbolTo;

  private final BitSet[] endsByStart;
  private final BitSet[] startsByEnd;

  CandidateSpans(int tokens) {
    unfinishedFrom = sets(tokens + 1);
    symbolTo = sets(tokens + 1);
    endsByStart = sets(tokens + 1);
    startsByEnd = sets(tokens + 1);
    for (int position = 0; position < tokens; position++) {
      symbolTo[position].set(position + 1);
    }
  }

  private static BitSet[] sets(int count) {
    return Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
  }

  /** Ask this when all shorter spans have been filled. */
  boolean has(int from, int to) {
    return to - from <= 1 || endsByStart[from].get(to) || startsByEnd[to].get(from);
  }

  void addStartOfBody(int from, int to) {
    if (!unfinishedFrom[to].get(from)) {
      unfinishedFrom[to].set(from);
      endsByStart[from].or(symbolTo[to]);
    }
  }

  void addNonterminal(int from, int to) {
    if (!symbolTo[from].get(to)) {
      symbolTo[from].set(to);
      startsByEnd[to].or(unfinishedFrom[from]);
    }
  }
}

package org.minitri.grammar.analysis;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Terminal;

/**
 * An unmodifiable set of terminals, in the order of their indexes. It is a sorted array and not a
 * bit set, so that a grammar with many terminals and small sets takes little room.
 */
final class TerminalSet extends AbstractSet<Terminal> {
  private final List<Terminal> alphabet;
  private final int[] indexes;

  private TerminalSet(List<Terminal> alphabet, int[] indexes) {
    this.alphabet = alphabet;
    this.indexes = indexes;
  }

  static TerminalSet of(Grammar grammar, Terminal terminal) {
    return new TerminalSet(grammar.terminals(), new int[] {terminal.index()});
  }

  static TerminalSet union(Grammar grammar, List<TerminalSet> sets) {
    return sets.isEmpty() ? new TerminalSet(grammar.terminals(), new int[0]) : union(sets);
  }

  /** Merges by halves, which keeps the union of many small sets from taking quadratic time. */
  private static TerminalSet union(List<TerminalSet> sets) {
    int half = sets.size() / 2;
    return half == 0
        ? sets.get(0)
        : union(sets.subList(0, half)).union(union(sets.subList(half, sets.size())));
  }

  TerminalSet union(TerminalSet other) {
    int[] a = indexes;
    int[] b = other.indexes;
    if (a == b || a.length == 0 || b.length == 0) {
      return a.length == 0 ? other : this;
    }
    int[] merged = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      int fromA = i < a.length ? a[i] : Integer.MAX_VALUE;
      int fromB = j < b.length ? b[j] : Integer.MAX_VALUE;
      merged[size++] = Math.min(fromA, fromB);
      i += fromA <= fromB ? 1 : 0;
      j += fromB <= fromA ? 1 : 0;
    }
    if (size == a.length || size == b.length) {
      return size == a.length ? this : other;
    }
    return new TerminalSet(alphabet, Arrays.copyOf(merged, size));
  }

  /** Returns the number of members before a terminal, or a negative number if it is not one. */
  int rank(Terminal terminal) {
    return Arrays.binarySearch(indexes, terminal.index());
  }

  @Override
  public boolean contains(Object member) {
    return member instanceof Terminal terminal
        && rank(terminal) >= 0
        && alphabet.get(terminal.index()) == terminal;
  }

  @Override
  public int size() {
    return indexes.length;
  }

  @Override
  public Iterator<Terminal> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < indexes.length;
      }

      @Override
      public Terminal next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return alphabet.get(indexes[next++]);
      }
    };
  }
}

package org.minitri.skeleton.internal.shapes;

import java.util.List;
import java.util.Set;
import org.minitri.skeleton.internal.rules.Kind;

/**
 * A place for spellings or nodes: a part of a record, or of what a rule has read so far. A list of
 * parts is a shape. The dump shows spellings apart from nodes, so only the order within each
 * counts.
 *
 * @param symbol the token or rule that it is read by, for naming
 * @param after the keyword or mark before it, or the empty string, for naming
 */
public record Part(Set<Kind> kinds, Count count, String symbol, String after) {
  /** Each allows all that the one before it does. */
  public enum Count {
    ONE,
    OPTIONAL,
    MANY
  }

  public boolean isSpelling() {
    return kinds.contains(Kind.SPELLING);
  }

  /** Tells whether all that this part can hold is of a type that another can hold. */
  public boolean isWithin(Part other) {
    return other.kinds.contains(Kind.ANY) ? !isSpelling() : other.kinds.containsAll(kinds);
  }

  public Part atLeast(Count least) {
    return count.compareTo(least) >= 0 ? this : new Part(kinds, least, symbol, after);
  }

  Part with(Set<Kind> others) {
    return new Part(others, count, symbol, after);
  }

  Part named(String otherSymbol, String otherAfter) {
    return new Part(kinds, count, otherSymbol, otherAfter);
  }

  /** Tells whether a shape is exactly one node. */
  public static boolean isOneNode(List<Part> shape) {
    return shape.size() == 1 && !shape.get(0).isSpelling() && shape.get(0).count == Count.ONE;
  }
}

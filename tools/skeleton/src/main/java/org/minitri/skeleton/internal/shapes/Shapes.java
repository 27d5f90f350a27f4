package org.minitri.skeleton.internal.shapes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.shapes.Part.Count;

/** Makes a shape that several others {@linkplain Fitting fit}. */
final class Shapes {
  /** Alternatives may differ in so many parts, each optional, before unrelated ones share one. */
  private static final int MOST_EXTRA_PARTS = 2;

  /** Java allows a record 255 parts. */
  private static final int MOST_PARTS = 200;

  /** Gives all the kinds of the narrowest Java type that holds some. */
  private final UnaryOperator<Set<Kind>> typing;

  Shapes(UnaryOperator<Set<Kind>> typing) {
    this.typing = typing;
  }

  Set<Kind> union(Set<Kind> some, Set<Kind> others) {
    Set<Kind> all = new HashSet<>(some);
    all.addAll(others);
    return typing.apply(all);
  }

  /** Returns a shape for what any of some alternatives leaves. */
  List<Part> join(List<List<Part>> shapes) {
    List<Part> apart = shapes.stream().reduce((a, b) -> join(a, b, false)).orElseThrow();
    int longest = shapes.stream().mapToInt(List::size).max().orElseThrow();
    return apart.size() <= longest + MOST_EXTRA_PARTS
        ? apart
        : shapes.stream().reduce((a, b) -> join(a, b, true)).orElseThrow();
  }

  /**
   * Lines two shapes up, as for a longest common subsequence. A part that only one has is optional.
   *
   * @param mixes whether nodes that share no type but {@code Node} may share a part
   */
  List<Part> join(List<Part> left, List<Part> right, boolean mixes) {
    if (Fitting.fits(right, left) || Fitting.fits(left, right)) {
      return Fitting.fits(right, left) ? left : right;
    }
    int[][] best = new int[left.size() + 1][right.size() + 1];
    for (int i = left.size() - 1; i >= 0; i--) {
      for (int j = right.size() - 1; j >= 0; j--) {
        int paired = likeness(left.get(i), right.get(j), mixes) + best[i + 1][j + 1];
        best[i][j] = Math.max(paired, Math.max(best[i + 1][j], best[i][j + 1]));
      }
    }
    List<Part> joined = new ArrayList<>();
    for (int i = 0, j = 0; i < left.size() || j < right.size(); ) {
      boolean hasBoth = i < left.size() && j < right.size();
      int likeness = hasBoth ? likeness(left.get(i), right.get(j), mixes) : 0;
      if (likeness > 0 && best[i][j] == likeness + best[i + 1][j + 1]) {
        joined.add(either(left.get(i++), right.get(j++)));
      } else if (i < left.size() && best[i][j] == best[i + 1][j]) {
        joined.add(left.get(i++).atLeast(Count.OPTIONAL));
      } else {
        joined.add(right.get(j++).atLeast(Count.OPTIONAL));
      }
    }
    return joined;
  }

  private int likeness(Part one, Part other, boolean mixes) {
    if (one.isSpelling() != other.isSpelling()) {
      return 0;
    }
    int sameCount = one.count() == other.count() ? 1 : 0;
    if (one.isWithin(other) || other.isWithin(one)) {
      return 4 + sameCount;
    }
    return mixes || !union(one.kinds(), other.kinds()).contains(Kind.ANY) ? 2 + sameCount : 0;
  }

  private Part either(Part one, Part other) {
    return one.with(union(one.kinds(), other.kinds())).atLeast(other.count());
  }

  /** Returns a shape with at most one list of spellings and one of nodes. */
  List<Part> asLists(List<Part> shape) {
    return narrowed(shape).stream().map(part -> part.atLeast(Count.MANY)).toList();
  }

  /** Returns a shape with at most one part for spellings and one for nodes. */
  List<Part> narrowed(List<Part> shape) {
    Map<Boolean, Part> parts = new LinkedHashMap<>();
    for (Part part : shape) {
      parts.merge(part.isSpelling(), part, (a, b) -> either(a, b).atLeast(Count.MANY));
    }
    return List.copyOf(parts.values());
  }

  /** Makes one list of an item and the items that follow it after separators. */
  List<Part> tidied(List<Part> shape) {
    List<Part> tidy = new ArrayList<>();
    for (Part part : shape.size() > MOST_PARTS ? narrowed(shape) : shape) {
      int last = tidy.size() - 1;
      if (last >= 0
          && part.count() == Count.MANY
          && (part.after().equals(",") || part.after().equals(";"))
          && part.kinds().equals(tidy.get(last).kinds())) {
        tidy.set(last, tidy.get(last).atLeast(Count.MANY));
      } else {
        tidy.add(part);
      }
    }
    return tidy;
  }
}

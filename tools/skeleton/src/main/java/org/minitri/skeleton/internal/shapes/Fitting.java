package org.minitri.skeleton.internal.shapes;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.skeleton.internal.shapes.Part.Count;

/** Finds a place in a shape for each part of another, keeping their order. */
public final class Fitting {
  private final List<Part> source;
  private final List<Part> target;
  private final int[] places;
  private final Set<List<Integer>> deadEnds = new HashSet<>();

  private Fitting(List<Part> source, List<Part> target) {
    this.source = source;
    this.target = target;
    this.places = new int[source.size()];
  }

  /** Returns for each part of the source its index in the target, if it fits. */
  public static Optional<int[]> of(List<Part> source, List<Part> target) {
    Fitting fitting = new Fitting(source, target);
    return fitting.fitsFrom(0, 0, true) && fitting.fitsFrom(0, 0, false)
        ? Optional.of(fitting.places)
        : Optional.empty();
  }

  static boolean fits(List<Part> source, List<Part> target) {
    return of(source, target).isPresent();
  }

  /** Places the spellings, or the nodes, from two indexes on. Each goes as far left as it can. */
  private boolean fitsFrom(int from, int to, boolean spellings) {
    if (from < source.size() && source.get(from).isSpelling() != spellings) {
      return fitsFrom(from + 1, to, spellings);
    }
    if (to == target.size()) {
      return from == source.size();
    }
    Part place = target.get(to);
    if (place.isSpelling() != spellings) {
      return fitsFrom(from, to + 1, spellings);
    }
    if (!deadEnds.add(List.of(from, to, spellings ? 1 : 0))) {
      return false;
    }
    if (from < source.size()
        && source.get(from).isWithin(place)
        && source.get(from).count().compareTo(place.count()) <= 0
        && fitsFrom(from + 1, place.count() == Count.MANY ? to : to + 1, spellings)) {
      places[from] = to;
      return true;
    }
    return place.count() != Count.ONE && fitsFrom(from, to + 1, spellings);
  }
}

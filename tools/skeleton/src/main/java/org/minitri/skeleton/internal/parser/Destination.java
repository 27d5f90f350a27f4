package org.minitri.skeleton.internal.parser;

import java.util.List;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.shapes.Part.Count;

/**
 * Where the values go that some steps end with.
 *
 * @param kept how many values were read before the steps and stay where they are
 * @param variables one for each part of the shape, unless the values are returned
 */
record Destination(Mode mode, int kept, List<Part> shape, List<Value> variables) {
  enum Mode {
    RETURN,
    /** Variables that start empty, and that a choice sets or a loop adds to. */
    FILL,
    /** Variables that hold all that the rule has read, from one round of a loop to the next. */
    REPLACE
  }

  static Destination returning(List<Part> shape) {
    return new Destination(Mode.RETURN, 0, shape, List.of());
  }

  static Destination of(Mode mode, int kept, List<Value> variables) {
    return new Destination(mode, kept, Value.shapeOf(variables), variables);
  }

  /** Tells whether it is a list for the spellings, one for the nodes, or both. */
  boolean isLists() {
    return mode == Mode.FILL
        && shape.stream().allMatch(part -> part.count() == Count.MANY)
        && shape.stream().map(Part::isSpelling).distinct().count() == shape.size();
  }

  /** Tells whether each way to it ends with a return statement. */
  boolean leavesMethod() {
    return mode == Mode.RETURN && !shape.isEmpty();
  }
}

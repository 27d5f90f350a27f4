package org.minitri.skeleton.internal.parser;

import java.util.List;
import org.minitri.skeleton.internal.shapes.Part;

/**
 * Something that a rule has read, and where the method keeps it.
 *
 * @param accessor what follows the variable if that holds several values, and otherwise empty
 */
record Value(Part part, Block.Variable variable, String accessor) {
  Value(Part part, Block.Variable variable) {
    this(part, variable, "");
  }

  static List<Part> shapeOf(List<Value> values) {
    return values.stream().map(Value::part).toList();
  }

  String code() {
    return variable + accessor;
  }

  /** Returns the code for its last use, which takes over its declaration if that has just been. */
  String consume(Block block) {
    return accessor.isEmpty() && block.isLatest(variable) ? block.undeclare() : code();
  }

  void call(String name) {
    if (accessor.isEmpty()) {
      variable.call(name);
    }
  }
}

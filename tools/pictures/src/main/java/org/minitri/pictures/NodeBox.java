package org.minitri.pictures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a {@link DrawnTree}: a label, a detail if that is not empty, and any notes. */
final class NodeBox {
  final @Nullable NodeBox parent;
  final List<NodeBox> children = new ArrayList<>();
  final int depth;
  final String label;
  final String detail;
  final List<String> notes = new ArrayList<>();
  final BoxColor color;

  NodeBox(@Nullable NodeBox parent, String label, String detail, BoxColor color) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.label = label;
    this.detail = detail;
    this.color = color;
  }
}

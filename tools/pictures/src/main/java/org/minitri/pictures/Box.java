package org.minitri.pictures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a {@link Tree}: a label, and under it a detail if that is not empty. */
final class Box {
  final @Nullable Box parent;
  final List<Box> children = new ArrayList<>();
  final int depth;
  final String label;
  final String detail;
  final Tone tone;

  Box(@Nullable Box parent, String label, String detail, Tone tone) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.label = label;
    this.detail = detail;
    this.tone = tone;
  }
}

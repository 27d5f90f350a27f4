package org.minitri.lab.internal.changes;

import java.util.List;
import java.util.Set;

/** One thing that a dialect does otherwise than its base, and so one stage of the extension lab. */
public interface Change {
  /** Returns the name of its stage. */
  String name();

  /** Returns what the handout says of it, in Markdown. */
  String description();

  /**
   * Returns programs that may show it, and that need no other change if they can help it. Some are
   * erroneous in the dialect, and on some the two languages may agree after all.
   */
  List<String> programs(int count);

  /** Returns the kinds of node that it builds. */
  default Set<String> kinds() {
    return Set.of();
  }

  /** Returns the tokens in its rules. */
  default Set<String> tokens() {
    return Set.of();
  }
}

package org.minitri.parser.generated;

import java.util.List;

/**
 * One move of the table-driven parser, and the state that it was made in.
 *
 * @param stack the symbols on the stack, top first; a deep stack is cut short with {@code ...}
 * @param token the index of the lookahead token
 * @param action what the parser did, in words
 */
public record Move(List<String> stack, int token, Kind kind, String action) {
  /** The moves from {@link #ERROR} on are those of recovery. */
  public enum Kind {
    EXPAND,
    MATCH,
    BUILD,
    ACCEPT,
    ERROR,
    SKIP,
    INSERT,
    POP
  }

  public Move {
    stack = List.copyOf(stack);
  }
}

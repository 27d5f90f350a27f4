package org.minitri.repair.internal.mistakes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;

/** Finds where a construct may end without its grammar, going by indentation and closers. */
final class ConstructExtent {
  /** The most tokens that are passed over at once. */
  static final int LONGEST = 3000;

  private final ProgramText text;
  private final TokenRoles roles;
  private final int start;
  private final int limit;
  private final List<Integer> ends = new ArrayList<>();

  /** How many brackets and blocks that were opened inside the construct are still open. */
  private int depth;

  private ConstructExtent(ProgramText text, int start, int longest) {
    this.text = text;
    this.roles = text.roles;
    this.start = start;
    this.limit = Math.min(text.last(), start + longest);
  }

  /** Returns the tokens before which the construct at {@code start} may end, the nearest first. */
  static List<Integer> ends(ProgramText text, int start, int longest) {
    ConstructExtent extent = new ConstructExtent(text, start, longest);
    extent.walk();
    return extent.ends.stream().distinct().toList();
  }

  private void walk() {
    if (text.isSeparator(start + 1) || roles.isCloser(text.terminal(start + 1))) {
      ends.add(start + 1);
      return;
    }
    int nextLine = text.firstOnNextLine(start, limit);
    boolean hasBody = text.startsLine(start) && text.indent(nextLine) > text.indent(start);
    boolean mayStopOnFirstLine = !hasBody;
    int token = start + 1;
    for (; token < limit && (!text.startsLine(token) || belongs(token)); token++) {
      boolean isOnFirstLine = token < nextLine;
      if (depth == 0 && (text.isSeparator(token) || text.endsPhrase(token))) {
        if (isOnFirstLine ? mayStopOnFirstLine : isLevel(token) && !text.isSeparator(token)) {
          ends.add(token);
        }
        mayStopOnFirstLine &= !text.isSeparator(token);
      }
      if (closesConstruct(token)) {
        ends.add(token + 1);
        if (isLevel(token)) {
          return;
        }
      }
    }
    if (token > nextLine || mayStopOnFirstLine || ends.isEmpty()) {
      ends.add(token - 1 > start && text.isSeparator(token - 1) ? token - 1 : token);
    }
  }

  /** Counts an opener or a closer, and tells whether it is a closer that has no opener inside. */
  private boolean closesConstruct(int token) {
    int terminal = text.terminal(token);
    if (roles.isOpener(terminal)) {
      depth++;
    } else if (roles.isCloser(terminal)) {
      depth = Math.max(-1, depth - 1);
    }
    boolean closes = depth < 0 || (depth == 0 && roles.closesLines(terminal) && isLevel(token));
    depth = Math.max(0, depth);
    return closes && roles.closesLines(terminal);
  }

  private boolean isLevel(int token) {
    return text.startsLine(token) && text.indent(token) == text.indent(start);
  }

  /** A deeper line belongs to the construct, and so does a level one that starts no other. */
  private boolean belongs(int lineStart) {
    if (!isLevel(lineStart)) {
      return text.indent(lineStart) > text.indent(start);
    }
    if (!text.startsLine(start) && depth == 0) {
      return roles.closesLines(text.terminal(lineStart)); // The line is level with an outer one.
    }
    String word = text.spelling(lineStart);
    boolean isNext =
        text.isSeparator(lineStart - 1)
            || word.equals(text.spelling(start))
            || text.names.isCalled(word)
            || text.names.isDeclaredOrAssigned(word);
    return depth > 0 || text.endsPhrase(lineStart) || !isNext;
  }

  /**
   * Returns the token after the closer of a construct whose body is not indented, if there is one
   * before the indentation drops.
   */
  static Optional<Integer> endOfFlatBody(ProgramText text, int start) {
    ConstructExtent extent = new ConstructExtent(text, start, LONGEST);
    for (int token = start + 1;
        token < extent.limit && text.indent(token) >= text.indent(start);
        token++) {
      if (extent.depth == 0 && text.roles.closesLines(text.terminal(token))) {
        return extent.isLevel(token) ? Optional.of(token + 1) : Optional.empty();
      }
      extent.closesConstruct(token);
    }
    return Optional.empty();
  }
}

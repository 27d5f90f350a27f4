package org.minitri.lab.internal.blame;

import java.util.List;
import org.minitri.differential.internal.report.SideBySide;
import org.minitri.source.internal.Characters;

/**
 * How a student's parser went wrong on a program.
 *
 * @param reason what went wrong, in words that fit every program with the same fault
 * @param text what the parser was given, which may be only the program's expression
 */
public record FailedTest(
    String reason, String program, String text, String expected, String actual) {
  static final String REJECTED = "a valid program is rejected";

  private static final int MOST_LINES = 30;
  private static final int LONGEST_LINE = 200;

  /** Tells whether the reason points into the code, and so tells one fault from another. */
  boolean namesItsMethod() {
    return reason.contains(".java:") || reason.contains("endless recursion in") || isUnwritten();
  }

  /** Tells whether the test met code that the starter left to be written. */
  boolean isUnwritten() {
    return reason.startsWith("still to write");
  }

  boolean isCompileError() {
    return reason.startsWith("a compile error");
  }

  /** Shows the text, and the two results side by side. */
  public String show() {
    List<String> lines = text.lines().toList();
    StringBuilder shown = new StringBuilder();
    for (String line : lines.subList(0, Math.min(lines.size(), MOST_LINES))) {
      String start = line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line;
      shown.append("  ").append(Characters.escape(start.replace('\t', ' '))).append('\n');
    }
    shown.append(
        lines.size() > MOST_LINES ? "  ...\n" : text.isBlank() ? "  (an empty file)\n" : "");
    return shown + "\n" + SideBySide.of("expected", expected, "actual", actual).indent(2);
  }
}

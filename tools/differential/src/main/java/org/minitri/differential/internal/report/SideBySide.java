package org.minitri.differential.internal.report;

import java.util.List;
import org.minitri.source.internal.Characters;

/** Sets two texts in columns, with a bar between the lines that differ. */
public final class SideBySide {
  private static final int MAX_WIDTH = 72;
  private static final int MAX_LINES = 40;

  private SideBySide() {}

  /** Of long texts, this shows the lines around the first difference. */
  public static String of(String leftTitle, String leftText, String rightTitle, String rightText) {
    List<String> left = leftText.lines().toList();
    List<String> right = rightText.lines().toList();
    int size = Math.max(left.size(), right.size());
    int same = 0;
    while (same < size && line(left, same).equals(line(right, same))) {
      same++;
    }
    int from = Math.max(0, Math.min(same - MAX_LINES / 2, size - MAX_LINES));
    int to = Math.min(size, from + MAX_LINES);

    int width = Characters.width(cell(leftTitle));
    for (int i = from; i < to; i++) {
      width = Math.max(width, Characters.width(cell(line(left, i))));
    }
    StringBuilder out = new StringBuilder(row(leftTitle, width, "   ", rightTitle));
    out.append(row("-".repeat(width), width, "   ", "-".repeat(Math.min(width, MAX_WIDTH))));
    out.append(from > 0 ? "...\n" : "");
    for (int i = from; i < to; i++) {
      String bar = line(left, i).equals(line(right, i)) ? "   " : " | ";
      out.append(row(line(left, i), width, bar, line(right, i)));
    }
    return out.append(to < size ? "...\n" : "").toString();
  }

  private static String line(List<String> lines, int index) {
    return index < lines.size() ? lines.get(index) : "";
  }

  private static String row(String left, int width, String bar, String right) {
    String padding = " ".repeat(width - Characters.width(cell(left)));
    return (cell(left) + padding + bar + cell(right)).stripTrailing() + "\n";
  }

  private static String cell(String text) {
    String shown = Characters.escape(text.substring(0, Math.min(text.length(), 2 * MAX_WIDTH)));
    if (Characters.width(shown) <= MAX_WIDTH) {
      return shown;
    }
    while (Characters.width(shown) > MAX_WIDTH - 3) {
      shown = shown.substring(0, shown.offsetByCodePoints(shown.length(), -1));
    }
    return shown + "...";
  }
}

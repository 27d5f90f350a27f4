package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.minitri.source.internal.Characters;

/** Plain text for a terminal. */
final class TextPage implements Page {
  /** A longer cell pushes the rest of its own row along, rather than widen all rows. */
  private static final int MAX_COLUMN = 60;

  private final Writer out;
  private boolean needsGap;

  TextPage(Writer out) {
    this.out = out;
  }

  @Override
  public void heading(String text) throws IOException {
    lines(List.of(text));
    needsGap = false;
  }

  @Override
  public void paragraph(String text) throws IOException {
    lines(List.of(text));
  }

  @Override
  public void lines(List<String> lines) throws IOException {
    startBlock();
    for (String line : lines) {
      out.write(Characters.escape(line) + "\n");
    }
  }

  @Override
  public void table(List<List<String>> rows) throws IOException {
    startBlock();
    int[] widths = widths(rows);
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String cell = Characters.escape(row.get(i));
        line.append("  ").append(cell);
        line.append(" ".repeat(Math.max(0, widths[i] - Characters.width(cell))));
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
  }

  static int[] widths(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        int width = Characters.width(Characters.escape(row.get(i)));
        widths[i] = Math.max(widths[i], Math.min(MAX_COLUMN, width));
      }
    }
    return widths;
  }

  private void startBlock() throws IOException {
    out.write(needsGap ? "\n" : "");
    needsGap = true;
  }
}

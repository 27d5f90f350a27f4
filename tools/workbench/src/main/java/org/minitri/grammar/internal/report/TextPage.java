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
        String cell = escape(row.get(i));
        line.append("  ").append(cell);
        line.append(" ".repeat(Math.max(0, widths[i] - width(cell))));
      }
      out.write(line.toString().stripTrailing() + "\n");
    }
  }

  static int[] widths(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], width(escape(row.get(i))));
      }
    }
    return widths;
  }

  private static int width(String cell) {
    return Math.min(MAX_COLUMN, isPlain(cell) ? cell.length() : Characters.width(cell));
  }

  private static String escape(String cell) {
    return isPlain(cell) ? cell : Characters.escape(cell);
  }

  /** Nearly all cells are, and a large table has millions of characters. */
  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ((c < ' ' || c > '~') && c != 'ε') {
        return false;
      }
    }
    return true;
  }

  private void startBlock() throws IOException {
    out.write(needsGap ? "\n" : "");
    needsGap = true;
  }
}

package org.minitri.grammar.internal.report;

import static org.minitri.grammar.internal.report.LineBreaks.WIDTH;
import static org.minitri.grammar.internal.report.LineBreaks.isPlain;
import static org.minitri.grammar.internal.report.LineBreaks.width;
import static org.minitri.grammar.internal.report.LineBreaks.words;
import static org.minitri.grammar.internal.report.LineBreaks.wrap;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.minitri.source.internal.Characters;

/** Plain text for a terminal. */
final class TextPage implements Page {
  /** In a table that is not wrapped, a longer cell pushes only the rest of its own row along. */
  private static final int MAX_COLUMN = 60;

  private static final String GAP = "  ";

  private final Writer out;
  private final boolean wraps;
  private boolean needsGap;

  /** Makes a page that leaves each line and row whole. */
  TextPage(Writer out) {
    this(out, false);
  }

  TextPage(Writer out, boolean wraps) {
    this.out = out;
    this.wraps = wraps;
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
      String text = escape(line);
      String indent = " ".repeat(text.length() - text.stripLeading().length()) + GAP + GAP;
      for (String part : wraps ? wrap(text, WIDTH, indent) : List.of(text)) {
        out.write(part + "\n");
      }
    }
  }

  @Override
  public void table(List<List<String>> rows) throws IOException {
    if (!wraps) {
      grid(rows);
      return;
    }
    startBlock();
    int[] widths = widths(rows, WIDTH);
    if (total(widths) > WIDTH) {
      writeWrapped(rows, narrowed(widths, widestWords(rows)));
      return;
    }
    for (List<String> row : rows) {
      writeRow(row, widths);
    }
  }

  private void writeWrapped(List<List<String>> rows, int[] widths) throws IOException {
    for (List<String> row : rows) {
      List<List<String>> cells = new ArrayList<>();
      int height = 0;
      for (int i = 0; i < row.size(); i++) {
        cells.add(wrap(escape(row.get(i)), widths[i], GAP));
        height = Math.max(height, cells.get(i).size());
      }
      for (int line = 0; line < height; line++) {
        List<String> parts = new ArrayList<>();
        for (List<String> cell : cells) {
          parts.add(line < cell.size() ? cell.get(line) : "");
        }
        writeRow(parts, widths);
      }
    }
  }

  @Override
  public void parseTable(List<List<String>> rows, boolean isGrid) throws IOException {
    if (isGrid) {
      grid(rows);
    } else {
      table(rows);
    }
  }

  private void grid(List<List<String>> rows) throws IOException {
    startBlock();
    int[] widths = widths(rows, MAX_COLUMN);
    for (List<String> row : rows) {
      writeRow(row, widths);
    }
  }

  static int widthOfGrid(List<List<String>> rows) {
    return total(widths(rows, MAX_COLUMN));
  }

  private void writeRow(List<String> row, int[] widths) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      String cell = escape(row.get(i));
      line.append(GAP).append(cell).append(" ".repeat(Math.max(0, widths[i] - width(cell))));
    }
    out.write(line.toString().stripTrailing() + "\n");
  }

  /** Takes from the widest columns until the table fits, but leaves room for each word. */
  private static int[] narrowed(int[] widths, int[] least) {
    while (total(widths) > WIDTH) {
      int widest = -1;
      for (int i = 0; i < widths.length; i++) {
        widest = widths[i] > least[i] && (widest < 0 || widths[i] > widths[widest]) ? i : widest;
      }
      if (widest < 0) {
        break;
      }
      widths[widest]--;
    }
    return widths;
  }

  private static int[] widestWords(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        int indent = 0;
        for (String word : words(escape(row.get(i)))) {
          widths[i] = Math.max(widths[i], indent + width(word));
          indent = GAP.length();
        }
      }
    }
    return widths;
  }

  private static int[] widths(List<List<String>> rows, int limit) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Math.min(limit, width(escape(row.get(i)))));
      }
    }
    return widths;
  }

  private static int total(int[] widths) {
    int total = 0;
    for (int width : widths) {
      total += GAP.length() + width;
    }
    return total;
  }

  private static String escape(String cell) {
    return isPlain(cell) ? cell : Characters.escape(cell);
  }

  private void startBlock() throws IOException {
    out.write(needsGap ? "\n" : "");
    needsGap = true;
  }
}

package org.minitri.grammar.internal.report;

import static org.minitri.grammar.internal.report.LatexText.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A whole LaTeX document, whose tables can also be pasted into another. */
final class LatexPage implements Page {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[T1]{fontenc}
      \\usepackage[landscape,margin=15mm]{geometry}
      \\usepackage{longtable}
      \\setlength{\\parindent}{0pt}
      \\sloppy
      \\begin{document}

      """;

  /** The width of the text on the page, and of a column that wraps (7 cm), in points. */
  private static final int PAGE_WIDTH = 705;

  private static final int WRAPPED_WIDTH = 200;
  private static final int COLUMN_MARGINS = 13;

  private final Writer out;

  LatexPage(Writer out) throws IOException {
    this.out = out;
    out.write(PREAMBLE);
  }

  @Override
  public void heading(String text) throws IOException {
    out.write("\\subsection*{" + escape(text) + "}\n\n");
  }

  @Override
  public void paragraph(String text) throws IOException {
    out.write(escape(text) + "\n\n");
  }

  @Override
  public void lines(List<String> lines) throws IOException {
    for (String line : lines) {
      String indent = line.startsWith(" ") ? "\\quad " : "";
      out.write(line.isEmpty() ? "\\medskip\n" : indent + escape(line.strip()) + "\\par\n");
    }
    out.write("\n");
  }

  /** A table that is wider than the page goes on below, with its first column again. */
  @Override
  public void table(List<List<String>> rows) throws IOException {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], LatexText.width(row.get(i))));
    }
    List<Integer> columns = new ArrayList<>(List.of(0));
    for (int next = 1; next < widths.length; next++) {
      if (room(widths[next]) + columns.stream().mapToInt(i -> room(widths[i])).sum() > PAGE_WIDTH) {
        table(rows, columns, widths);
        columns = new ArrayList<>(List.of(0));
      }
      columns.add(next);
    }
    table(rows, columns, widths);
  }

  private static int room(int width) {
    return Math.min(width, WRAPPED_WIDTH) + COLUMN_MARGINS;
  }

  private void table(List<List<String>> rows, List<Integer> columns, int[] widths)
      throws IOException {
    out.write("\\begin{longtable}[l]{|");
    for (int column : columns) {
      out.write(widths[column] > WRAPPED_WIDTH ? "p{7cm}|" : "l|");
    }
    out.write("}\n\\hline\n");
    for (List<String> row : rows) {
      out.write(String.join(" & ", columns.stream().map(i -> escape(row.get(i))).toList()));
      out.write(" \\\\ \\hline\n");
    }
    out.write("\\end{longtable}\n\n");
  }

  @Override
  public void finish() throws IOException {
    out.write("\\end{document}\n");
  }
}

package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.text.StringEscapeUtils;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.source.internal.Characters;

/** One sheet: a row for each nonterminal, with its sets and then its row of the LL(1) table. */
final class AnalysisCsv {
  private AnalysisCsv() {}

  static void write(AnalysisReport report, Writer out) throws IOException {
    List<Terminal> tokens = report.grammar.terminals();
    row(AnalysisPage.SETS_HEADER, SymbolText.names(tokens), out);
    for (Nonterminal head : report.rows()) {
      row(report.sets(head), tokens.stream().map(token -> report.cell(head, token)).toList(), out);
    }
  }

  private static void row(List<String> sets, List<String> cells, Writer out) throws IOException {
    StringJoiner line = new StringJoiner(",", "", "\n");
    Lists.concat(sets, cells).forEach(cell -> line.add(cell.isEmpty() ? "" : escape(cell)));
    out.write(line.toString());
  }

  /** An apostrophe keeps a spreadsheet from running a cell as a formula. */
  private static String escape(String cell) {
    boolean formula = cell.length() > 1 && "=+-@".indexOf(cell.charAt(0)) >= 0;
    return StringEscapeUtils.escapeCsv((formula ? "'" : "") + Characters.escape(cell));
  }
}

package org.minitri.pictures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.Conflict;
import org.minitri.grammar.internal.Symbols;
import org.minitri.grammar.internal.explain.Explainer;
import org.minitri.grammar.internal.explain.Explanation;
import org.minitri.grammar.internal.report.AnalysisReport;
import org.minitri.grammar.internal.report.ConflictText;
import org.minitri.grammar.parse.Move;

/** The LL(1) table as a grid, with its conflicts and synch cells marked. */
final class TableGrid {
  /** A browser is slow to lay out more. A larger table is shown as a list of its entries. */
  private static final int MAX_CELLS = 50_000;

  private static final String LEGEND =
      """
      <p class="legend"><span><span class="conflict">conflict</span> several productions</span>
      <span><span class="settled">settled</span> by %prefer</span>
      <span><span class="synch">synch</span> panic mode pops the nonterminal</span></p>
      """;

  /** The first line of the explanation of each conflict that has one. */
  private final Map<Move.Cell, String> explained = new HashMap<>();

  private final Analysis analysis;
  private final AnalysisReport report;
  private final UnaryOperator<String> anchors;

  /** Makes a grid; {@code anchors} gives the id of the explanation that starts with a line. */
  TableGrid(Analysis analysis, AnalysisReport report, UnaryOperator<String> anchors) {
    this.analysis = analysis;
    this.report = report;
    this.anchors = anchors;
    for (Explanation explanation : Explainer.explain(analysis, ConflictText.LIMIT)) {
      String line = ConflictText.lines(analysis.grammar(), explanation, "").get(0);
      for (Conflict conflict : explanation.conflicts()) {
        explained.put(new Move.Cell(conflict.nonterminal(), conflict.token()), line);
      }
    }
  }

  static String id(Move.Cell cell) {
    return "cell-" + cell.row().index() + "-" + cell.column().index();
  }

  /** Returns the markup, or nothing if the table is too large. */
  Optional<String> html() {
    List<Terminal> columns = analysis.grammar().terminals();
    if ((long) columns.size() * analysis.grammar().nonterminals().size() > MAX_CELLS) {
      return Optional.empty();
    }
    StringBuilder out = new StringBuilder("<div class=\"scroller\" id=\"grid\" tabindex=\"0\">");
    out.append("<table>\n<tr><th></th>");
    columns.forEach(token -> out.append(Html.element("th", token.toString())));
    for (Nonterminal head : report.rows()) {
      out.append("</tr>\n<tr><th>")
          .append(Html.element("div", Symbols.describe(head)))
          .append("</th>");
      columns.forEach(token -> out.append(cell(new Move.Cell(head, token))));
    }
    return Optional.of(out + "</tr>\n</table></div>\n" + LEGEND);
  }

  private String cell(Move.Cell cell) {
    String text = Html.escape(report.cell(cell.row(), cell.column()));
    int entries = analysis.table().cell(cell.row(), cell.column()).size();
    String mark = "";
    if (entries > 1) {
      boolean settled = analysis.table().choice(cell.row(), cell.column()).isPresent();
      mark = settled ? " class=\"settled\"" : " class=\"conflict\"";
    } else if (entries == 0 && !text.isEmpty()) {
      mark = " class=\"synch\"";
    }
    String explanation = explained.get(cell);
    if (explanation != null) {
      text = "<a href=\"#" + anchors.apply(explanation) + "\">" + text + "</a>";
    }
    return "<td id=\""
        + id(cell)
        + "\""
        + mark
        + ">"
        + (text.isEmpty() ? "" : "<div>" + text + "</div>")
        + "</td>";
  }
}

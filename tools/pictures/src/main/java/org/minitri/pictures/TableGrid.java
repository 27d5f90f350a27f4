package org.minitri.pictures;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.Conflict;
import org.minitri.grammar.analysis.ParseTable;
import org.minitri.grammar.internal.explain.ConflictExplainer;
import org.minitri.grammar.internal.explain.ConflictExplanation;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.grammar.internal.report.AnalysisReport;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.parse.Move;

/** The LL(1) table as a grid, with its conflicts and synch cells marked. */
final class TableGrid {
  /** A browser is slow to lay out more. A larger table is shown as a list of its entries. */
  private static final int MAX_CELLS = 50_000;

  /** The kinds of cell that stand out. */
  private enum Mark {
    CONFLICT("more than one production"),
    SETTLED("a conflict that %prefer decides"),
    SYNCH("panic mode pops the nonterminal");

    private final String meaning;

    Mark(String meaning) {
      this.meaning = meaning;
    }

    /** Returns the CSS class, which is also the word in the legend. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Set<Mark> marksInUse = EnumSet.noneOf(Mark.class);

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
    for (ConflictExplanation explanation :
        ConflictExplainer.explain(analysis, ConflictText.LIMIT)) {
      String line = ConflictText.headline(explanation);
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
          .append(Html.element("div", SymbolText.describe(head)))
          .append("</th>");
      columns.forEach(token -> out.append(cell(new Move.Cell(head, token))));
    }
    out.append("</tr>\n</table></div>\n<p class=\"legend\">");
    for (Mark mark : marksInUse) {
      out.append(
          "<span><span class=\"%1$s\">%1$s</span> %2$s</span>\n".formatted(mark, mark.meaning));
    }
    return Optional.of(out + "</p>\n");
  }

  private String cell(Move.Cell cell) {
    String text = Html.escape(report.cell(cell.row(), cell.column()));
    if (text.isEmpty()) {
      return "<td id=\"" + id(cell) + "\"></td>";
    }
    String explanation = explained.get(cell);
    if (explanation != null) {
      text = "<a href=\"#" + anchors.apply(explanation) + "\">" + text + "</a>";
    }
    Optional<Mark> mark = mark(cell);
    mark.ifPresent(marksInUse::add);
    return "<td id=\"%s\" class=\"%s\"><div>%s</div></td>"
        .formatted(id(cell), mark.map(Mark::toString).orElse(""), text);
  }

  /** Returns the mark of a cell that is not blank. */
  private Optional<Mark> mark(Move.Cell cell) {
    ParseTable table = analysis.table();
    return switch (table.cell(cell.row(), cell.column()).size()) {
      case 0 -> Optional.of(Mark.SYNCH);
      case 1 -> Optional.empty();
      default ->
          Optional.of(
              table.choice(cell.row(), cell.column()).isPresent() ? Mark.SETTLED : Mark.CONFLICT);
    };
  }
}

package org.minitri.pictures;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minitri.grammar.internal.report.Page;

/** Takes down what {@code grammar analyze} says, as HTML sections that can be put in any order. */
final class AnalysisSections implements Page {
  private final Map<String, StringBuilder> sections = new LinkedHashMap<>();
  private final Map<String, String> anchors = new HashMap<>();
  private StringBuilder current = new StringBuilder();
  private Optional<String> grid = Optional.empty();

  /** Takes markup to show in the place of the plain LL(1) table. */
  void useGrid(Optional<String> grid) {
    this.grid = grid;
  }

  /** Returns the id of the section, or of the block of lines, that starts with a text. */
  String anchor(String firstLine) {
    return anchors.computeIfAbsent(firstLine.strip(), unused -> "part-" + anchors.size());
  }

  List<String> headings() {
    return List.copyOf(sections.keySet());
  }

  /** Returns what stands under a heading, and leaves it out from then on. */
  String take(String heading) {
    return requireNonNull(sections.remove(heading), heading).toString();
  }

  @Override
  public void heading(String text) {
    current = new StringBuilder();
    sections.put(text, current);
  }

  @Override
  public void paragraph(String text) {
    current.append(Html.element("p", text)).append('\n');
  }

  /** An empty line starts a new block, such as the explanation of the next conflict. */
  @Override
  public void lines(List<String> lines) {
    int start = 0;
    for (int end = 0; end <= lines.size(); end++) {
      if (end == lines.size() || lines.get(end).isEmpty()) {
        block(lines.subList(start, end));
        start = end + 1;
      }
    }
  }

  private void block(List<String> lines) {
    if (!lines.isEmpty()) {
      current.append("<div class=\"block\" id=\"").append(anchor(lines.get(0))).append("\">");
      lines.forEach(line -> current.append(Html.element("p", line.strip())));
      current.append("</div>\n");
    }
  }

  @Override
  public void table(List<List<String>> rows) {
    current.append("<div class=\"scroller\" tabindex=\"0\"><table>\n");
    for (int i = 0; i < rows.size(); i++) {
      String tag = i == 0 ? "th" : "td";
      current.append("<tr>");
      rows.get(i).forEach(cell -> current.append(Html.element(tag, cell)));
      current.append("</tr>\n");
    }
    current.append("</table></div>\n");
  }

  @Override
  public void parseTable(List<List<String>> rows, boolean isGrid) {
    grid.ifPresentOrElse(current::append, () -> table(rows));
  }
}

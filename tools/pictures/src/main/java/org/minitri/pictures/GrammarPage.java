package org.minitri.pictures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Notation;
import org.minitri.grammar.Rule;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.report.AnalysisReport;
import org.minitri.grammar.internal.report.ParseText;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.parse.Parse;
import org.minitri.source.internal.LargeStack;

/** The page of {@code grammar report}. */
final class GrammarPage {
  private static final String TABLE = "LL(1) table";
  private static final int MAX_K = 3;

  private final Grammar grammar;
  private final AnalysisSections sections = new AnalysisSections();
  private final StringBuilder body = new StringBuilder();

  private GrammarPage(Analysis analysis) {
    grammar = analysis.grammar();
    AnalysisReport report =
        new AnalysisReport(
            analysis, new AnalysisReport.Options(MAX_K, true, false, Budget.DEFAULT));
    sections.useGrid(new TableGrid(analysis, report, sections::anchor).html());
    try {
      report.write(sections);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  static String of(Analysis analysis, @Nullable Parse parse) {
    return LargeStack.call(() -> new GrammarPage(analysis).page(parse));
  }

  private String page(@Nullable Parse parse) {
    String verdict = sections.take("Verdict");
    List<String> contents = Lists.concat(List.of("Rules"), sections.headings());
    if (parse != null) {
      contents.add(0, "Parse");
      section("Parse", parse(parse));
    }
    section("Rules", rules());
    sections.headings().forEach(heading -> section(heading, sections.take(heading)));
    String name = grammar.source().name();
    Map<String, String> parts =
        Map.of(
            "name", Html.escape(name),
            "links", contents.stream().map(this::link).collect(Collectors.joining()),
            "verdict", verdict,
            "sections", body.toString());
    return Html.page("grammar", name, Html.fill("grammar.html", parts));
  }

  private String link(String heading) {
    return "<a href=\"#%s\">%s</a>\n".formatted(sections.anchor(heading), Html.escape(heading));
  }

  private void section(String heading, String markup) {
    String id = sections.anchor(heading);
    body.append(
        "<section id=\"%s\">%s\n%s</section>\n".formatted(id, Html.element("h2", heading), markup));
  }

  /** The table moves up here, so that the cell in use is in sight beside the tree. */
  private String parse(Parse parse) {
    String verdict =
        elements(
            "p",
            ParseText.verdict(parse, ParserInput.ofNames(parse.tokens())).stream()
                .map(String::strip)
                .toList());
    if (parse.tree().isEmpty()) {
      return "<div class=\"block\">"
          + verdict
          + "<p>Those options belong to minitri grammar parse.</p></div>\n";
    }
    DrawnTree tree = DrawnTree.of(parse.tree().orElseThrow(), leaf -> "");
    return Html.fill(
        "stepper.html",
        Map.of(
            "verdict",
            verdict,
            "input",
            elements("li", Lists.concat(parse.tokens(), List.of(grammar.endMarker().name()))),
            "table",
            sections.take(TABLE),
            "tableId",
            sections.anchor(TABLE),
            "zoom",
            Html.resource("zoom.html"),
            "picture",
            TreePicture.draw(tree, "Parse tree"),
            "data",
            Html.data(ParseSteps.of(parse, tree))));
  }

  private static String elements(String tag, List<String> texts) {
    return texts.stream().map(text -> Html.element(tag, text)).collect(Collectors.joining());
  }

  private String rules() {
    boolean ebnf = grammar.notation() == Notation.EBNF;
    Function<Rule, String> diagram =
        ebnf ? new RailroadDiagram(grammar)::draw : new TransitionDiagram(grammar)::draw;
    StringBuilder out = new StringBuilder();
    for (Rule rule : grammar.rules()) {
      out.append("<div class=\"rule\"><div class=\"text\">");
      out.append(Html.element("b", rule.head().name()));
      String sign = ebnf ? "::=" : "->";
      for (Object alternative : rule.alternatives()) {
        out.append(Html.element("i", sign)).append(Html.element("span", alternative.toString()));
        sign = "|";
      }
      out.append("</div><div class=\"diagram\">").append(diagram.apply(rule));
      out.append("</div></div>\n");
    }
    return out.toString();
  }
}

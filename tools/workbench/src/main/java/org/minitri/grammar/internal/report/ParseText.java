package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.internal.wording.Wording;
import org.minitri.grammar.parse.Correction;
import org.minitri.grammar.parse.Move;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.ParseTree;

/** Shows a parse to a person. */
public final class ParseText {
  /** Longer stacks, inputs and sentential forms are shown in part. */
  private static final int WINDOW = 20;

  /** A deeper node is given its depth as a number. */
  private static final int MAX_INDENT = 50;

  private static final int MAX_CHART = 40;

  private record Line(ParseTree node, int depth, String indent, boolean last) {}

  private final Parse parse;
  private final Page page;

  private ParseText(Parse parse, Writer out) {
    this.parse = parse;
    this.page = new TextPage(out);
  }

  public static void write(Parse parse, boolean trace, Writer out) throws IOException {
    ParseText text = new ParseText(parse, out);
    if (trace && !parse.moves().isEmpty()) {
      text.moves();
    }
    if (parse.chart().isPresent() && !parse.tokens().isEmpty()) {
      text.chart(parse.chart().get());
    }
    if (parse.verdict() == Parse.Verdict.ACCEPTED) {
      text.derivation();
    }
    if (parse.tree().isPresent()) {
      text.tree(parse.tree().get());
    }
    text.page.lines(verdict(parse));
  }

  /** Returns the verdict, the errors and the notes, a line each. */
  public static List<String> verdict(Parse parse) {
    List<String> lines = new ArrayList<>();
    String input =
        parse.tokens().size() > 5 * WINDOW
            ? parse.tokens().size() + " tokens"
            : SymbolText.sentenceOf(parse.tokens());
    if (parse.verdict() == Parse.Verdict.ACCEPTED) {
      lines.add("Accepted: " + input);
    } else if (parse.verdict() == Parse.Verdict.REJECTED) {
      lines.add("Rejected: " + input);
    }
    parse.problems().forEach(p -> lines.add("  token " + (p.position() + 1) + ": " + p.message()));
    parse
        .correction()
        .ifPresent(
            correction -> {
              lines.add(
                  "With "
                      + Wording.count(correction.edits().size(), "edit")
                      + ", it is a sentence: "
                      + SymbolText.sentenceOf(correction.sentence()));
              correction.edits().forEach(edit -> lines.add("  " + words(edit, parse.tokens())));
            });
    lines.addAll(parse.notes());
    return lines;
  }

  private static String words(Correction.Edit edit, List<String> input) {
    int at = edit.position();
    String place = at == input.size() ? "the end" : "token " + (at + 1);
    return switch (edit.kind()) {
      case INSERT -> "insert " + edit.token() + (at == input.size() ? " at " : " before ") + place;
      case DELETE -> "delete " + edit.token() + " at " + place;
      case REPLACE -> "replace " + input.get(at) + " by " + edit.token() + " at " + place;
    };
  }

  /** A column for each token where a span starts, and a row for each length. */
  private void chart(List<Parse.ChartCell> cells) throws IOException {
    int size = parse.tokens().size();
    if (size > MAX_CHART) {
      page.paragraph(
          "The chart is drawn for up to " + MAX_CHART + " tokens; --format json has it.");
      return;
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(Lists.concat(List.of("Length"), parse.tokens())));
    for (int length = 1; length <= size; length++) {
      rows.add(
          Lists.concat(
              List.of(String.valueOf(length)), Collections.nCopies(size - length + 1, "-")));
    }
    for (Parse.ChartCell cell : cells) {
      rows.get(cell.to() - cell.from())
          .set(cell.from() + 1, Wording.abridge(cell.nonterminals(), ","));
    }
    page.heading("Chart");
    page.table(rows);
  }

  private void moves() throws IOException {
    List<String> input = Lists.concat(parse.tokens(), List.of(parse.grammar().endMarker().name()));
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Stack (top first)", "Input", "Move")));
    for (Move move : parse.moves()) {
      rows.add(
          List.of(
              Wording.abridge(move.stack(), " "),
              Wording.abridge(input.subList(move.position(), input.size()), " "),
              move.description()));
    }
    page.heading("Moves");
    page.table(rows);
    if (parse.moveCount() > parse.moves().size()) {
      page.paragraph((parse.moveCount() - parse.moves().size()) + " more moves are not shown.");
    }
  }

  private void derivation() throws IOException {
    List<Symbol> read = new ArrayList<>();
    Deque<Symbol> rest = new ArrayDeque<>(List.of(parse.grammar().start()));
    List<String> lines = new ArrayList<>(List.of("  " + parse.grammar().start()));
    for (Production production : parse.derivation()) {
      while (rest.element() instanceof Terminal) {
        read.add(rest.pop());
      }
      rest.pop();
      Lists.push(production.body(), rest);
      int from = Math.max(0, read.size() - WINDOW);
      List<Symbol> shown =
          Lists.concat(read.subList(from, read.size()), rest.stream().limit(WINDOW).toList());
      lines.add(
          "  => "
              + (from > 0 ? "… " : "")
              + SymbolText.text(shown)
              + (rest.size() > WINDOW ? " …" : ""));
    }
    page.heading(
        "Leftmost derivation (" + Wording.count(parse.derivation().size(), "expansion") + ")");
    page.lines(lines);
  }

  private void tree(ParseTree root) throws IOException {
    List<String> lines = new ArrayList<>();
    Deque<Line> pending = new ArrayDeque<>(List.of(new Line(root, 0, "  ", true)));
    while (!pending.isEmpty()) {
      Line line = pending.pop();
      boolean deep = line.depth > MAX_INDENT;
      String branch =
          line.depth == 0 ? "" : deep ? "[" + line.depth + "] " : line.last ? "└─ " : "├─ ";
      lines.add(line.indent + branch + label(line.node));
      String indent =
          line.depth == 0 || deep ? line.indent : line.indent + (line.last ? "   " : "│  ");
      List<ParseTree> children = line.node.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(new Line(children.get(i), line.depth + 1, indent, i == children.size() - 1));
      }
      if (children.isEmpty()
          && line.node.symbol() instanceof Nonterminal
          && !line.node.isMissing()) {
        lines.add(indent + "└─ ε");
      }
    }
    page.heading(parse.problems().isEmpty() ? "Parse tree" : "Parse tree, as recovered");
    page.lines(lines);
  }

  private static String label(ParseTree node) {
    return node.symbol() + (node.isMissing() ? " (missing)" : "");
  }
}

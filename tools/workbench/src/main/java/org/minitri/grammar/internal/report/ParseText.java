package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.minitri.grammar.Notation;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.internal.wording.Wording;
import org.minitri.grammar.parse.Correction;
import org.minitri.grammar.parse.Move;
import org.minitri.grammar.parse.Parse;
import org.minitri.source.Source;

/** Shows a parse to a person. */
public final class ParseText {
  /** Longer stacks, inputs and sentential forms are shown in part. */
  private static final int WINDOW = 20;

  private static final int MAX_CHART = 40;

  /** How much is shown. Each has all that the one before it has. */
  public enum Detail {
    VERDICT,
    TREE,
    DERIVATION
  }

  private final Parse parse;
  private final Page page;

  /** The textbooks' small examples keep each line whole. Larger things are fitted to a terminal. */
  private final boolean fitted;

  private ParseText(Parse parse, ParserInput input, Writer out) {
    this.parse = parse;
    fitted = input.text().isPresent() || parse.grammar().notation() == Notation.EBNF;
    page = new TextPage(out, fitted);
  }

  public static void write(Parse parse, ParserInput input, Detail detail, boolean trace, Writer out)
      throws IOException {
    ParseText text = new ParseText(parse, input, out);
    boolean moves = trace && !parse.moves().isEmpty();
    boolean derivation = detail == Detail.DERIVATION && parse.verdict() == Parse.Verdict.ACCEPTED;
    if (moves || derivation) {
      SubexpressionNames.write(parse.grammar(), text.page);
    }
    if (moves) {
      text.moves();
    }
    if (detail == Detail.DERIVATION && parse.chart().isPresent() && !parse.tokens().isEmpty()) {
      text.chart(parse.chart().get());
    }
    if (derivation) {
      text.derivation();
    }
    if (detail != Detail.VERDICT && parse.tree().isPresent()) {
      text.page.heading(parse.problems().isEmpty() ? "Parse tree" : "Parse tree, as recovered");
      text.page.lines(ParseTreeText.lines(parse.tree().get(), input));
    }
    if (trace && !moves && parse.tree().isPresent() && parse.chart().isEmpty()) {
      text.page.paragraph("This method has no moves to show.");
    }
    text.page.lines(verdict(parse, input));
  }

  /** Returns the verdict and the notes, a line each. Errors in a text are left to diagnostics. */
  public static List<String> verdict(Parse parse, ParserInput input) {
    List<String> lines = new ArrayList<>();
    int size = parse.tokens().size();
    String sentence = size > 5 * WINDOW ? size + " tokens" : SymbolText.sentenceOf(parse.tokens());
    String subject = input.text().map(text -> subject(text, size)).orElse(sentence);
    if (input.verdict(parse) == Parse.Verdict.ACCEPTED) {
      lines.add("Accepted: " + subject);
    } else if (input.verdict(parse) == Parse.Verdict.REJECTED) {
      lines.add("Rejected: " + subject);
    }
    if (input.text().isEmpty()) {
      parse
          .problems()
          .forEach(p -> lines.add("  " + place(p.position(), input) + ": " + p.message()));
    }
    parse
        .correction()
        .ifPresent(
            correction -> {
              lines.add(
                  "With "
                      + Wording.count(correction.edits().size(), "edit")
                      + ", it is a sentence: "
                      + SymbolText.sentenceOf(correction.sentence()));
              correction.edits().forEach(edit -> lines.add("  " + words(edit, input)));
            });
    lines.addAll(input.notes(parse));
    return lines;
  }

  private static String subject(Source text, int tokens) {
    String line = text.text().strip();
    boolean isShort =
        tokens > 0 && line.length() < LineBreaks.WIDTH * 3 / 4 && line.lines().count() == 1;
    return isShort ? line : text.name() + ", " + Wording.count(tokens, "token");
  }

  private static String place(int position, ParserInput input) {
    return input
        .text()
        .map(text -> text.position(input.span(position).start()).toString())
        .orElse("token " + (position + 1));
  }

  private static String words(Correction.Edit edit, ParserInput input) {
    int at = edit.position();
    boolean atEnd = at == input.terminals().size();
    String place = atEnd ? "the end" : place(at, input);
    return switch (edit.kind()) {
      case INSERT -> "insert " + edit.token() + (atEnd ? " at " : " before ") + place;
      case DELETE -> "delete " + input.spelling(at) + " at " + place;
      case REPLACE -> "replace " + input.spelling(at) + " by " + edit.token() + " at " + place;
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
    page.parseTable(rows, true);
  }

  private void moves() throws IOException {
    List<String> input = Lists.concat(parse.tokens(), List.of(parse.grammar().endMarker().name()));
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Stack (top first)", "Input", "Move")));
    for (Move move : parse.moves()) {
      rows.add(
          List.of(
              start(move.stack()),
              start(input.subList(move.position(), input.size())),
              move.description()));
    }
    page.heading("Moves");
    page.table(rows);
    if (parse.moveCount() > parse.moves().size()) {
      page.paragraph((parse.moveCount() - parse.moves().size()) + " more moves are not shown.");
    }
  }

  private String start(List<String> words) {
    if (!fitted) {
      return Wording.abridge(words, " ");
    }
    int shown = fitting(words, LineBreaks.WIDTH / 3);
    return String.join(" ", words.subList(0, shown)) + (shown < words.size() ? " …" : "");
  }

  /**
   * Returns how many of the first items are shown: on a fitted page, those that fit some columns.
   */
  private int fitting(Iterable<?> items, int columns) {
    int count = 0;
    int width = 0;
    for (Object item : items) {
      width += 1 + item.toString().length();
      if (count == WINDOW || (fitted && count > 0 && width > columns)) {
        break;
      }
      count++;
    }
    return count;
  }

  private void derivation() throws IOException {
    Deque<Symbol> read = new ArrayDeque<>();
    Deque<Symbol> rest = new ArrayDeque<>(List.of(parse.grammar().start()));
    List<String> lines = new ArrayList<>(List.of("  " + parse.grammar().start()));
    for (Production production : parse.derivation()) {
      while (rest.element() instanceof Terminal) {
        read.push(rest.pop());
      }
      rest.pop();
      Lists.push(production.body(), rest);
      int after = fitting(rest, LineBreaks.WIDTH * 2 / 3);
      List<Symbol> unread = rest.stream().limit(after).toList();
      int before =
          fitting(read, LineBreaks.WIDTH - "  => …  …".length() - SymbolText.text(unread).length());
      List<Symbol> shown = new ArrayList<>(read.stream().limit(before).toList());
      Collections.reverse(shown);
      shown.addAll(unread);
      lines.add(
          "  => "
              + (read.size() > before ? "… " : "")
              + SymbolText.text(shown)
              + (rest.size() > after ? " …" : ""));
    }
    page.heading(
        "Leftmost derivation (" + Wording.count(parse.derivation().size(), "expansion") + ")");
    page.lines(lines);
  }
}

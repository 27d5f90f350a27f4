package org.minitri.grammar.internal.report;

import static org.minitri.grammar.internal.report.JsonReport.fields;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.parse.Move;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.ParseTree;

/** Shows a parse to a program. */
public final class ParseJson {
  /** A move lists at most so much of its stack, from the top. */
  private static final int MAX_STACK = 100;

  private ParseJson() {}

  public static void write(Parse parse, ParserInput input, boolean trace, Writer out)
      throws IOException {
    JsonReport json = new JsonReport(out);
    json.put("input", parse.tokens());
    json.put("verdict", JsonReport.word(input.verdict(parse)));
    json.put("accepted", input.verdict(parse) == Parse.Verdict.ACCEPTED);
    json.putList("errors", parse.problems(), problem -> error(problem, input));
    json.put("notes", input.notes(parse));
    json.putList("derivation", parse.derivation(), JsonReport::production);
    json.putJson("tree", parse.tree().isPresent() ? tree(parse.tree().get(), input) : "null");
    if (parse.chart().isPresent()) {
      json.putList(
          "chart",
          parse.chart().get(),
          cell ->
              fields()
                  .with("from", cell.from())
                  .with("to", cell.to())
                  .with("nonterminals", JsonReport.names(cell.nonterminals())));
    }
    if (parse.correction().isPresent()) {
      json.putList(
          "edits",
          parse.correction().get().edits(),
          edit ->
              fields()
                  .with("kind", JsonReport.word(edit.kind()))
                  .with("position", edit.position())
                  .with("token", edit.token()));
      json.put("corrected", parse.correction().get().sentence());
    }
    if (trace) {
      json.put("moveCount", parse.moveCount());
      json.putList("moves", parse.moves(), ParseJson::move);
    }
    json.finish();
  }

  private static JsonReport.Fields error(Parse.Problem problem, ParserInput input) {
    JsonReport.Fields error =
        fields().with("position", problem.position()).with("message", problem.message());
    return input
        .text()
        .map(text -> text.position(input.span(problem.position()).start()))
        .map(place -> error.with("line", place.line()).with("column", place.column()))
        .orElse(error);
  }

  private static JsonReport.Fields move(Move move) {
    return fields()
        .with("action", JsonReport.word(move.action()))
        .with("stack", move.stack().subList(0, Math.min(MAX_STACK, move.stack().size())))
        .with("stackSize", move.stack().size())
        .with("position", move.position())
        .with("production", move.production().map(JsonReport::production).orElse(null))
        .with(
            "cell",
            move.cell().map(c -> JsonReport.names(List.of(c.row(), c.column()))).orElse(null))
        .with("description", move.description());
  }

  /** Trees can be deeper than Java's stack, so this keeps its own. */
  private static String tree(ParseTree root, ParserInput input) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text);
    json.setFormattingStyle(JsonReport.ONE_LINE);
    Deque<Iterator<ParseTree>> open = new ArrayDeque<>(List.of(List.of(root).iterator()));
    while (open.size() > 1 || open.element().hasNext()) {
      if (!open.element().hasNext()) {
        open.pop();
        json.endArray().endObject();
        continue;
      }
      ParseTree node = open.element().next();
      json.beginObject().name("symbol").value(JsonReport.name(node.symbol()));
      if (node.isMissing()) {
        json.name("missing").value(true);
      }
      if (node.symbol() instanceof Terminal) {
        if (input.text().isPresent() && !node.isMissing()) {
          json.name("spelling").value(input.spelling(node.position()));
        }
        json.endObject();
      } else {
        json.name("children").beginArray();
        open.push(node.children().iterator());
      }
    }
    return text.toString();
  }
}

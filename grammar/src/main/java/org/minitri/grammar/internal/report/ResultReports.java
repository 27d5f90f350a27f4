package org.minitri.grammar.internal.report;

import static org.minitri.grammar.internal.report.JsonReport.fields;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.Budget;
import org.minitri.grammar.internal.Symbols;
import org.minitri.grammar.internal.rewrite.Draft;
import org.minitri.grammar.language.Comparison;
import org.minitri.grammar.language.Sentences;
import org.minitri.grammar.transform.Transformed;
import org.minitri.source.internal.Characters;

/**
 * Prints the results of {@code transform}, {@code sentences}, {@code compare} and {@code generate}.
 */
public final class ResultReports {
  private ResultReports() {}

  /** The steps are comments, so that the text is still a grammar. */
  public static void text(Transformed result, Notation notation, boolean steps, Writer out)
      throws IOException {
    for (int i = 0; steps && i < result.steps().size(); i++) {
      Transformed.Step step = result.steps().get(i);
      out.write("// " + (i + 1) + ". " + Characters.escape(step.description()) + "\n");
      for (String rule : step.rules()) {
        out.write("//      " + Characters.escape(rule) + "\n");
      }
    }
    if (steps && result.steps().isEmpty()) {
      out.write("// There is nothing to rewrite.\n");
    }
    out.write(
        result
            .grammar()
            .map(
                grammar ->
                    notation == Notation.BNF ? grammar.source().text() : Draft.asEbnf(grammar))
            .orElse(""));
  }

  public static void json(Transformed result, boolean steps, Writer out) throws IOException {
    JsonReport json = new JsonReport(out);
    json.put("outcome", JsonReport.word(result.outcome()));
    json.put("grammar", result.grammar().map(grammar -> grammar.source().text()).orElse(null));
    json.put("start", result.grammar().map(grammar -> grammar.start().name()).orElse(null));
    json.putList(
        "productions",
        result.grammar().map(Grammar::productions).orElse(List.of()),
        JsonReport::production);
    json.put("notes", result.notes());
    if (steps) {
      json.putList(
          "steps",
          result.steps(),
          step -> fields().with("description", step.description()).with("rules", step.rules()));
    }
    json.finish();
  }

  public static void text(Sentences result, Writer out) throws IOException {
    new TextPage(out).lines(result.sentences().stream().map(Symbols::sentenceOf).toList());
  }

  public static void json(Sentences result, Writer out) throws IOException {
    JsonReport json = new JsonReport(out);
    json.putList("sentences", result.sentences(), sentence -> sentence);
    json.put("end", JsonReport.word(result.end()));
    json.finish();
  }

  /** Says why there are fewer sentences than were asked for, if there are. */
  public static List<String> notes(Sentences result, int maxLength, long budget) {
    boolean none = result.sentences().isEmpty();
    return switch (result.end()) {
      case ENOUGH -> List.of();
      case NO_MORE -> List.of(none ? "The language is empty." : "That is the whole language.");
      case TOO_LONG ->
          List.of(
              "There is no "
                  + (none ? "" : "other ")
                  + "sentence of up to "
                  + Symbols.count(maxLength, "token")
                  + ".");
      case OUT_OF_STEPS -> List.of("The list stops here: " + Budget.ranOut(budget) + ".");
    };
  }

  public static void text(Comparison result, List<String> files, long budget, Writer out)
      throws IOException {
    List<String> lines = new ArrayList<>();
    if (result.difference().isPresent()) {
      Comparison.Difference difference = result.difference().get();
      lines.add(
          "The languages differ. A shortest sentence that is only in "
              + files.get(difference.inFirst() ? 0 : 1)
              + ":");
      lines.add("  " + Symbols.sentenceOf(difference.sentence()));
    } else if (result.differs()) {
      lines.add(
          "The languages differ, but only in sentences of more than "
              + Symbols.count(Math.max(0, result.sameUpTo()), "token")
              + ".");
    } else if (result.sameUpTo() >= 0) {
      lines.add(
          "The languages are the same up to length "
              + result.sameUpTo()
              + (result.complete() ? ", and neither has a longer sentence." : "."));
    }
    if (!result.unshared().isEmpty()) {
      lines.add("Terminals that only one of them uses: " + Symbols.abridge(result.unshared(), " "));
    }
    if (result.outOfSteps()) {
      lines.add("The comparison stops there: " + Budget.ranOut(budget) + ".");
    }
    new TextPage(out).lines(lines);
  }

  public static void json(Comparison result, List<String> files, Writer out) throws IOException {
    JsonReport json = new JsonReport(out);
    json.put("same", !result.differs());
    json.put("sameUpTo", result.sameUpTo());
    json.put("sentence", result.difference().map(Comparison.Difference::sentence).orElse(null));
    json.put("onlyIn", result.difference().map(d -> files.get(d.inFirst() ? 0 : 1)).orElse(null));
    json.put("unsharedTerminals", result.unshared());
    json.put("complete", result.complete());
    json.put("outOfSteps", result.outOfSteps());
    json.finish();
  }

  /** Describes a generated parser, and the file that it was written to, if any. */
  public static void json(String className, String source, Optional<Path> file, Writer out)
      throws IOException {
    JsonReport json = new JsonReport(out);
    json.put("class", className);
    json.put("file", file.map(Path::toString).orElse(null));
    json.put("source", source);
    json.finish();
  }
}

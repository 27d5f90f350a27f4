package org.minitri.grammar.internal.report;

import static org.minitri.grammar.internal.report.JsonReport.fields;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.rewrite.MutableGrammar;
import org.minitri.grammar.transform.Transformed;
import org.minitri.source.internal.Characters;

/** Prints a transformed grammar. */
public final class TransformReport {
  private TransformReport() {}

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
                    notation == Notation.BNF || grammar.notation() == Notation.EBNF
                        ? grammar.source().text()
                        : MutableGrammar.asEbnf(grammar))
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
}

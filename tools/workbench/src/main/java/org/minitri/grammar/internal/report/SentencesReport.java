package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.internal.wording.Wording;
import org.minitri.grammar.language.Sentences;

/** Prints a list of sentences. */
public final class SentencesReport {
  private SentencesReport() {}

  public static void text(Sentences result, Writer out) throws IOException {
    new TextPage(out).lines(result.sentences().stream().map(SymbolText::sentenceOf).toList());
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
                  + Wording.count(maxLength, "token")
                  + ".");
      case OUT_OF_STEPS -> List.of("The list stops here: " + Budget.ranOut(budget) + ".");
    };
  }
}

package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.internal.wording.Wording;
import org.minitri.grammar.language.Comparison;

/** Prints how two languages compare. */
public final class ComparisonReport {
  private ComparisonReport() {}

  public static void text(Comparison result, List<String> files, long budget, Writer out)
      throws IOException {
    List<String> lines = new ArrayList<>();
    if (result.difference().isPresent()) {
      Comparison.Difference difference = result.difference().get();
      lines.add(
          "The languages differ. A shortest sentence that is only in "
              + files.get(difference.inFirst() ? 0 : 1)
              + ":");
      lines.add("  " + SymbolText.sentenceOf(difference.sentence()));
    } else if (result.differs()) {
      lines.add(
          "The languages differ, but only in sentences of more than "
              + Wording.count(Math.max(0, result.sameUpTo()), "token")
              + ".");
    } else if (result.sameUpTo() >= 0) {
      lines.add(
          "The languages are the same up to length "
              + result.sameUpTo()
              + (result.complete() ? ", and neither has a longer sentence." : "."));
    }
    if (!result.unshared().isEmpty()) {
      lines.add("Terminals that only one of them uses: " + Wording.abridge(result.unshared(), " "));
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
}

package org.minitri.grammar.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Notation;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.language.LanguageLoader;
import org.minitri.grammar.internal.reading.log.ReadingRemarks;

/**
 * What a verdict says beside itself: how the file was read, and what {@code --grammar} makes of it.
 */
final class VerdictRemarks {
  private static final int WIDTH = 100;

  final ReadingRemarks reading;
  private final Analysis analysis;

  VerdictRemarks(Analysis analysis) {
    this.analysis = analysis;
    reading = ReadingRemarks.of(analysis);
  }

  /** Returns the lines of a verdict such as "LL(1)". One that rests on a guess says so. */
  List<String> verdict(String answer) {
    if (reading.doubts().isEmpty()) {
      return List.of("  The grammar is " + answer + ".");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "  Uncertain, since the file may be meant otherwise. As read here, it is " + answer + ".");
    reading.doubts().forEach(doubt -> wrap("Doubt: " + doubt, lines));
    return lines;
  }

  List<String> notes() {
    List<String> lines = new ArrayList<>();
    if (isRewrittenAway()) {
      wrap(
          "As a language file it has no conflict: --grammar factors alternatives that start alike, and turns direct left recursion into a loop.",
          lines);
    }
    for (String note : reading.notes()) {
      wrap("Note: " + note, lines);
    }
    return lines;
  }

  /** Says whether this is a language file that has conflicts as written, but none once loaded. */
  boolean isRewrittenAway() {
    Grammar grammar = analysis.grammar();
    return !analysis.isDeterministic()
        && grammar.notation() == Notation.EBNF
        && grammar.directives().stream()
            .anyMatch(line -> line.name().equals("token") && line.args().contains("="))
        && LanguageLoader.load(grammar.source(), new ArrayList<>()).isPresent();
  }

  private static void wrap(String sentence, List<String> lines) {
    StringBuilder line = new StringBuilder(" ");
    for (String word : sentence.split(" ", -1)) {
      if (line.length() + word.length() >= WIDTH && !line.toString().isBlank()) {
        lines.add(line.toString());
        line = new StringBuilder("   ");
      }
      line.append(' ').append(word);
    }
    lines.add(line.toString());
  }
}

package org.minitri.grammar.internal.reading.log;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.grammar.internal.wording.Wording;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Gathers a reader's errors, its doubts, which are warnings, and notes on how it read the file. */
public final class ReadingLog {
  /** A longer place is named by its line, and not by its text. */
  private static final int MAX_QUOTED = 30;

  private final Source source;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private UnaryOperator<Span> inSource = UnaryOperator.identity();

  public ReadingLog(Source source) {
    this.source = source;
  }

  /** From now on, places are those of a text that was rewritten from the source. */
  public void placesAreMappedBy(UnaryOperator<Span> mapping) {
    inSource = mapping;
  }

  /** Returns the list to which errors and warnings are added. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Records something that is not plain, but not in doubt either. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Records a guess, and how to settle it. */
  public void doubt(String code, String message, Span span, String help) {
    diagnostics.add(Diagnostic.warning(code, message, span).withHelp(help));
  }

  /** Records a guess about a word that may be a terminal after all. */
  public void doubt(String code, Lexeme word, String readAs, String help) {
    String quoteIt = "if it is a terminal, write " + Quotes.quote(word.text());
    doubt(
        code,
        word.text() + " is read as " + readAs,
        word.span(),
        help.isEmpty() ? quoteIt : help + "; " + quoteIt);
  }

  public void error(String code, String message, Span span, String help) {
    diagnostics.add(Diagnostic.error(code, message, span).withHelp(help));
  }

  /** Forgets what was found in stretches, given in order, that turned out to be no syntax. */
  public void dismiss(List<Span> stretches) {
    NavigableMap<Integer, Integer> ends = new TreeMap<>();
    stretches.forEach(stretch -> ends.put(stretch.start(), stretch.end()));
    diagnostics.removeIf(
        found -> {
          Map.Entry<Integer, Integer> stretch = ends.floorEntry(found.span().start());
          return stretch != null && found.span().start() < stretch.getValue();
        });
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** Names the lines of some stretches, as in "lines 1-3, 7". */
  public String lines(List<Span> stretches) {
    BitSet lines = new BitSet();
    for (Span stretch : stretches) {
      Span place = inSource.apply(stretch);
      lines.set(line(place.start()), line(Math.max(place.start(), place.end() - 1)) + 1);
    }
    List<String> runs = new ArrayList<>();
    for (int first = lines.nextSetBit(0), last; first >= 0; first = lines.nextSetBit(last + 1)) {
      last = lines.nextClearBit(first) - 1;
      runs.add(first == last ? String.valueOf(first) : first + "-" + last);
    }
    return (lines.cardinality() == 1 ? "line " : "lines ") + Wording.abridge(runs, ", ");
  }

  /** Returns the errors or, if there are none, one warning for each cause. */
  public List<Diagnostic> summary() {
    if (diagnostics.isEmpty()) {
      return List.of();
    }
    boolean failed = hasErrors();
    List<Diagnostic> placed =
        diagnostics.stream()
            .filter(found -> found.isError() == failed)
            .map(found -> reworded(found, found.message(), inSource.apply(found.span())))
            .sorted((a, b) -> Integer.compare(a.span().start(), b.span().start()))
            .toList();
    if (failed) {
      return placed;
    }
    Map<String, List<Diagnostic>> byCause = new LinkedHashMap<>();
    placed.forEach(
        warning ->
            byCause.computeIfAbsent(warning.code(), unused -> new ArrayList<>()).add(warning));
    return byCause.values().stream().map(this::merge).toList();
  }

  public ReadingRemarks remarks() {
    List<String> doubts = new ArrayList<>();
    for (Diagnostic warning : summary()) {
      doubts.add(
          "line "
              + line(warning.span().start())
              + ": "
              + warning.message()
              + " ("
              + warning.help()
              + ")");
    }
    return new ReadingRemarks(List.copyOf(notes), doubts);
  }

  private Diagnostic merge(List<Diagnostic> alike) {
    Diagnostic first = alike.get(0);
    List<String> others = alike.stream().map(one -> place(one.span())).distinct().skip(1).toList();
    String likewise = others.isEmpty() ? "" : "; likewise " + Wording.abridge(others, ", ");
    return reworded(first, first.message() + likewise, first.span());
  }

  private static Diagnostic reworded(Diagnostic found, String message, Span span) {
    return new Diagnostic(
        found.severity(), found.code(), message, span, found.help(), List.of(), List.of());
  }

  private String place(Span span) {
    String text = span.length() <= MAX_QUOTED ? source.text(span) : "";
    return text.matches(GrammarLexer.ANGLE_NAME + "|\\S*[\\p{L}\\p{N}]\\S*")
        ? text
        : "line " + line(span.start());
  }

  private int line(int offset) {
    return source.position(offset).line();
  }
}

package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Notation;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.LeastK;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.grammar.internal.wording.SymbolText;

/** Everything that {@code grammar analyze} finds, in each of its formats. */
public final class AnalysisReport {
  /** The formats. */
  public enum Format {
    TEXT,
    JSON,
    MARKDOWN,
    LATEX,
    CSV
  }

  /**
   * What to include.
   *
   * @param synch whether the table has the entries for panic mode
   * @param steps whether to show the rounds of the fixed-point computations
   */
  public record Options(int maxK, boolean synch, boolean steps, long budget) {}

  private static final int MAX_TEXTBOOK_PRODUCTIONS = 30;

  final Analysis analysis;
  final Grammar grammar;
  final Options options;
  final List<Recursion.Loop> leftRecursion;
  final Recursion cycles;

  public AnalysisReport(Analysis analysis, Options options) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    this.options = options;
    ShortestYields yields = new ShortestYields(grammar);
    leftRecursion = Recursion.left(grammar, yields).loops(ConflictText.LIMIT);
    cycles = Recursion.cycles(grammar, yields);
  }

  public void write(Format format, Writer out) throws IOException {
    switch (format) {
      case TEXT -> new AnalysisPage(this, new TextPage(out, !isTextbookSized())).write();
      case MARKDOWN -> new AnalysisPage(this, new MarkdownPage(out)).write();
      case LATEX -> new AnalysisPage(this, new LatexPage(out)).write();
      case JSON -> new AnalysisJson(this, new JsonReport(out)).write();
      case CSV -> AnalysisCsv.write(this, out);
    }
  }

  public void write(Page page) throws IOException {
    new AnalysisPage(this, page).write();
  }

  /** Such a grammar is shown as textbooks show it, with each row and line whole. */
  boolean isTextbookSized() {
    return grammar.notation() == Notation.BNF
        && grammar.productions().size() <= MAX_TEXTBOOK_PRODUCTIONS;
  }

  LeastK leastK() {
    return LeastK.of(analysis, options.maxK, options.budget);
  }

  /** Returns each rule's head, followed by its subexpressions. */
  public List<Nonterminal> rows() {
    return grammar.nonterminals().stream()
        .sorted((a, b) -> Integer.compare(a.rule().index(), b.rule().index()))
        .toList();
  }

  static List<Nonterminal> heads(List<Nonterminal> nonterminals) {
    return nonterminals.stream().filter(nonterminal -> !nonterminal.isHelper()).toList();
  }

  /** Returns the empty cells of a row on which panic mode gives up its nonterminal. */
  List<Terminal> synch(Nonterminal head) {
    return analysis.follow(head).stream().filter(token -> isSynch(head, token)).toList();
  }

  private boolean isSynch(Nonterminal head, Terminal token) {
    return options.synch
        && analysis.follow(head).contains(token)
        && analysis.table().cell(head, token).isEmpty();
  }

  /** Returns a cell of the LL(1) table in words. */
  public String cell(Nonterminal head, Terminal token) {
    List<Production> cell = analysis.table().cell(head, token);
    if (cell.isEmpty()) {
      return isSynch(head, token) ? "synch" : "";
    }
    Optional<Production> winner = analysis.table().choice(head, token);
    StringJoiner text = new StringJoiner(" | ", head.isHelper() ? "" : head + " -> ", "");
    for (Production p : cell) {
      text.add(
          (head.isHelper() ? ConflictText.alternative(p) : SymbolText.text(p.body()))
              + (cell.size() > 1 && winner.equals(Optional.of(p)) ? " (preferred)" : ""));
    }
    return text.toString();
  }

  /** Returns a nonterminal's name, nullability, FIRST and FOLLOW in words. */
  List<String> sets(Nonterminal head) {
    boolean nullable = analysis.isNullable(head);
    return List.of(
        SymbolText.describe(head),
        nullable ? "yes" : "no",
        SymbolText.set(analysis.first(head), nullable),
        SymbolText.set(analysis.follow(head), false));
  }
}

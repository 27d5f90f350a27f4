package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.LeastK;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.internal.wording.Wording;

/** Lays out an analysis for a person. */
final class AnalysisPage {
  static final List<String> SETS_HEADER = List.of("Nonterminal", "Nullable", "FIRST", "FOLLOW");

  /** A wider table is given as a list of its entries, even for a small grammar. */
  private static final int MAX_GRID_WIDTH = 160;

  private final AnalysisReport report;
  private final Analysis analysis;
  private final Grammar grammar;
  private final Page page;

  AnalysisPage(AnalysisReport report, Page page) {
    this.report = report;
    this.analysis = report.analysis;
    this.grammar = report.grammar;
    this.page = page;
  }

  void write() throws IOException {
    SubexpressionNames.write(grammar, page);
    if (report.options.steps()) {
      rounds();
    }
    sets();
    lookaheads();
    table();
    defects();
    if (!analysis.isLl1()) {
      page.heading("Conflicts");
      page.lines(ConflictText.of(analysis).lines().map(l -> l.isEmpty() ? l : "  " + l).toList());
    }
    verdict();
    page.finish();
  }

  private void rounds() throws IOException {
    FixedPointRounds rounds = new FixedPointRounds(grammar, report.options.budget());
    for (FixedPointRounds.Goal goal : FixedPointRounds.Goal.values()) {
      boolean nullable = goal == FixedPointRounds.Goal.NULLABLE;
      List<List<String>> rows = header("Round", "Nonterminal", "Gains", "From");
      for (FixedPointRounds.Gain gain : rounds.gains(goal)) {
        rows.add(
            List.of(
                String.valueOf(gain.round()),
                SymbolText.describe(gain.of()),
                nullable ? "ε" : SymbolText.set(gain.added(), false),
                gain.cause().map(Production::toString).orElse("the start symbol")));
      }
      rounds.count(goal).ifPresent(last -> rows.add(List.of(last.toString(), "no change", "", "")));
      page.heading("Rounds for " + (nullable ? "nullable" : goal));
      page.table(rows);
      if (rounds.count(goal).isEmpty()) {
        page.paragraph("The rounds stop here: " + Budget.ranOut(report.options.budget()) + ".");
        return;
      }
    }
  }

  private void sets() throws IOException {
    List<List<String>> rows = new ArrayList<>(List.of(SETS_HEADER));
    report.rows().forEach(head -> rows.add(report.sets(head)));
    page.heading("Sets");
    page.table(rows);
  }

  private void lookaheads() throws IOException {
    List<List<String>> rows = header("Line", "Production", "Lookahead set");
    for (Nonterminal head : report.rows()) {
      for (Production production : grammar.productions(head)) {
        rows.add(
            List.of(
                String.valueOf(ConflictText.line(grammar, production)),
                (head.isHelper() ? head + ": " : "") + ConflictText.alternative(production),
                SymbolText.set(analysis.lookahead(production), false)));
      }
    }
    page.heading("Lookahead sets");
    page.table(rows);
  }

  private void table() throws IOException {
    page.heading("LL(1) table");
    Optional<List<List<String>>> grid = grid();
    page.parseTable(grid.isPresent() ? grid.get() : entries(), grid.isPresent());
  }

  private Optional<List<List<String>>> grid() {
    if (grammar.terminals().size() * 3 > MAX_GRID_WIDTH) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Lists.concat(List.of(""), grammar.terminals().stream().map(Symbol::toString).toList()));
    for (Nonterminal head : report.rows()) {
      List<String> row = new ArrayList<>(List.of(SymbolText.describe(head)));
      grammar.terminals().forEach(token -> row.add(report.cell(head, token)));
      rows.add(row);
    }
    int limit = report.isTextbookSized() ? MAX_GRID_WIDTH : LineBreaks.WIDTH;
    return TextPage.widthOfGrid(rows) <= limit ? Optional.of(rows) : Optional.empty();
  }

  private List<List<String>> entries() {
    List<List<String>> rows = header("Nonterminal", "Entry", "Tokens");
    for (Nonterminal head : report.rows()) {
      Map<List<Production>, List<Terminal>> alike = new LinkedHashMap<>();
      for (Terminal token :
          Lists.concat(List.copyOf(analysis.table().columns(head)), report.synch(head))) {
        alike
            .computeIfAbsent(analysis.table().cell(head, token), cell -> new ArrayList<>())
            .add(token);
      }
      for (List<Terminal> tokens : alike.values()) {
        rows.add(
            List.of(
                SymbolText.describe(head),
                report.cell(head, tokens.get(0)),
                SymbolText.set(tokens, false)));
      }
    }
    return rows;
  }

  private void defects() throws IOException {
    List<String> lines = new ArrayList<>();
    list("Unreachable", analysis.unreachable(), lines);
    list("Unproductive", analysis.unproductive(), lines);
    if (analysis.unproductive().contains(grammar.start())) {
      lines.add("  The language is empty: " + grammar.start() + " derives no string of terminals.");
    }
    for (Recursion.Loop loop : report.cycles.loops(ConflictText.LIMIT)) {
      lines.add("  Cycle: " + ConflictText.path(loop));
    }
    list("Left-recursive", analysis.leftRecursive(), lines);
    if (!lines.isEmpty()) {
      page.heading("Defects");
      page.lines(lines);
    }
  }

  private static void list(String label, List<Nonterminal> nonterminals, List<String> lines) {
    List<Nonterminal> heads = AnalysisReport.heads(nonterminals);
    if (!heads.isEmpty()) {
      lines.add("  " + label + ": " + Wording.join(heads, ", "));
    }
  }

  private void verdict() throws IOException {
    page.heading("Verdict");
    VerdictRemarks remarks = new VerdictRemarks(analysis);
    List<String> answer =
        analysis.isLl1()
            ? remarks.verdict("LL(1)")
            : Lists.concat(
                remarks.verdict(
                    analysis.isDeterministic()
                        ? "not LL(1), but %prefer settles every conflict"
                        : "not LL(1)"),
                leastK());
    page.lines(Lists.concat(answer, remarks.notes()));
  }

  private List<String> leastK() {
    List<String> lines = new ArrayList<>();
    if (analysis.leftRecursive().isEmpty()) {
      LeastK least = report.leastK();
      lines.add("  Least k for LL(k): " + words(least.ll()));
      lines.add("  Least k for strong LL(k): " + words(least.strong()));
      if (!analysis.unreachable().isEmpty() || !analysis.unproductive().isEmpty()) {
        lines.add("  Useless rules count for k = 1 only (transform --to reduced removes them).");
      }
    } else {
      lines.add("  It is left-recursive, and so not LL(k) for any k.");
    }
    return lines;
  }

  private String words(LeastK.Answer answer) {
    if (answer.k().isPresent()) {
      return String.valueOf(answer.k().getAsInt());
    }
    String none = "none up to " + answer.ruledOut();
    return answer.outOfSteps() ? none + "; then " + Budget.ranOut(report.options.budget()) : none;
  }

  private static List<List<String>> header(String... titles) {
    return new ArrayList<>(List.of(List.of(titles)));
  }
}

package org.minitri.grammar.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.derivation.StringsOfK;
import org.minitri.grammar.internal.wording.SymbolText;

/** The strong LL(k) table: which production to expand, given the next k tokens. */
final class StrongLlkTable {
  /** An entry; it is not exact if only a prefix of the lookahead agrees with it. */
  record Entry(Production production, List<Terminal> lookahead, boolean exact) {}

  final int k;

  private final Analysis analysis;
  private final Budget budget;

  /** For k = 1 these stay empty, and the analysis has the table. */
  private final Map<Nonterminal, Map<List<Terminal>, Production>> rows = new HashMap<>();

  private @Nullable String conflict;

  StrongLlkTable(Analysis analysis, int k, Budget budget) {
    this.analysis = analysis;
    this.k = k;
    this.budget = budget;
    if (k == 1) {
      analysis.conflicts().stream()
          .filter(c -> c.preferred().isEmpty())
          .findFirst()
          .ifPresent(c -> noteConflict(c.nonterminal(), List.of(c.token())));
    } else {
      StringsOfK strings = new StringsOfK(analysis.grammar(), k, budget);
      analysis.grammar().nonterminals().forEach(head -> fillRow(head, strings));
    }
  }

  private void fillRow(Nonterminal head, StringsOfK strings) {
    Grammar grammar = analysis.grammar();
    Map<List<Terminal>, List<Production>> cells = new LinkedHashMap<>();
    for (Production production : grammar.productions(head)) {
      for (List<Terminal> lookahead : strings.lookahead(production)) {
        cells.computeIfAbsent(lookahead, unused -> new ArrayList<>()).add(production);
      }
    }
    Map<List<Terminal>, Production> row = new LinkedHashMap<>();
    cells.forEach(
        (lookahead, cell) -> {
          if (cell.size() > 1) {
            cell.removeIf(production -> !grammar.isPreferred(production));
          }
          if (cell.size() == 1) {
            row.put(lookahead, cell.get(0));
          } else {
            noteConflict(head, lookahead);
          }
        });
    rows.put(head, row);
  }

  private void noteConflict(Nonterminal head, List<Terminal> lookahead) {
    if (conflict == null) {
      conflict = SymbolText.describe(head) + " has a conflict on " + SymbolText.text(lookahead);
    }
  }

  /** Describes the first cell that no {@code %prefer} line settles. */
  Optional<String> conflict() {
    return Optional.ofNullable(conflict);
  }

  /**
   * Looks up the tokens at a position. If only a later one is wrong, it returns the entry that
   * agrees with most of them, so that the error is found where it is.
   */
  Optional<Entry> entry(Nonterminal head, InputTokens input, int position) {
    if (k == 1) {
      return input
          .at(position)
          .flatMap(t -> analysis.table().choice(head, t).map(p -> new Entry(p, List.of(t), true)));
    }
    List<Terminal> next = new ArrayList<>();
    for (int i = position; next.size() < k && i <= input.size() && input.at(i).isPresent(); i++) {
      next.add(input.at(i).orElseThrow());
    }
    Map<List<Terminal>, Production> row = requireNonNull(rows.get(head));
    Production exact = row.get(next);
    if (exact != null) {
      return Optional.of(new Entry(exact, next, true));
    }
    budget.spend(row.size());
    return row.entrySet().stream()
        .filter(cell -> Lists.commonPrefix(cell.getKey(), next) > 0)
        .max(Comparator.comparingInt(cell -> Lists.commonPrefix(cell.getKey(), next)))
        .map(cell -> new Entry(cell.getValue(), cell.getKey(), false));
  }
}

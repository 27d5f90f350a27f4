package org.minitri.grammar.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;

/** The LL(1) table. A cell is a list, so that conflicts stay visible. */
public final class ParseTable {
  /** Holds only the cells that are not empty. */
  private record Row(TerminalSet columns, List<List<Production>> cells) {}

  private final Grammar grammar;
  private final List<Row> rows = new ArrayList<>();

  ParseTable(Grammar grammar, List<TerminalSet> lookaheads) {
    this.grammar = grammar;
    for (Nonterminal head : grammar.nonterminals()) {
      rows.add(row(grammar.productions(head), lookaheads));
    }
  }

  private Row row(List<Production> alternatives, List<TerminalSet> lookaheads) {
    TerminalSet columns =
        TerminalSet.union(
            grammar, alternatives.stream().map(p -> lookaheads.get(p.index())).toList());
    List<List<Production>> cells = new ArrayList<>(Collections.nCopies(columns.size(), List.of()));
    for (Production production : alternatives) {
      List<Production> alone = List.of(production);
      for (Terminal token : lookaheads.get(production.index())) {
        int column = columns.rank(token);
        List<Production> cell = cells.get(column);
        if (cell.isEmpty()) {
          cells.set(column, alone);
        } else if (cell.size() == 1) {
          cells.set(column, new ArrayList<>(List.of(cell.get(0), production)));
        } else {
          cell.add(production);
        }
      }
    }
    cells.replaceAll(List::copyOf);
    return new Row(columns, cells);
  }

  /** Returns the terminals whose cells in a row are not empty. */
  public Set<Terminal> columns(Nonterminal head) {
    return rows.get(head.index()).columns;
  }

  /** Returns the alternatives whose lookahead sets hold the token, in source order. */
  public List<Production> cell(Nonterminal head, Terminal token) {
    Row row = rows.get(head.index());
    int column = row.columns.rank(token);
    return column < 0 ? List.of() : row.cells.get(column);
  }

  /** Returns what a parser does: the cell's only production, or its only preferred one. */
  public Optional<Production> choice(Nonterminal head, Terminal token) {
    List<Production> cell = cell(head, token);
    List<Production> winners =
        cell.size() > 1 ? cell.stream().filter(grammar::isPreferred).toList() : cell;
    return winners.size() == 1 ? Optional.of(winners.get(0)) : Optional.empty();
  }
}

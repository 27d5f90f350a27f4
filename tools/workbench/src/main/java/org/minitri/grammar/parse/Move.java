package org.minitri.grammar.parse;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;

/**
 * One move of a parser, and the configuration before it.
 *
 * @param stack the symbols or items as text, top first
 * @param position the number of tokens that have been read
 * @param production the production that is expanded, reduced or given up
 * @param cell the cell of the table that was consulted; for k &gt; 1, by its first token
 * @param description the move in words
 */
public record Move(
    Action action,
    List<String> stack,
    int position,
    Optional<Production> production,
    Optional<Cell> cell,
    String description) {
  /** The kinds of move. */
  public enum Action {
    EXPAND,
    MATCH,
    /** A rule is complete. */
    REDUCE,
    BACKTRACK,
    /** Panic mode drops a token. */
    SKIP,
    /** Panic mode drops the top of the stack. */
    POP,
    ACCEPT,
    REJECT
  }

  /** A row and a column of the table. */
  public record Cell(Nonterminal row, Terminal column) {}
}

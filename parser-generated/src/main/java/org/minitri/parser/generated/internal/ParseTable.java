package org.minitri.parser.generated.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Node;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;

/** A language's LL(1) table, and how its labels build nodes. The build writes the subclasses. */
public abstract class ParseTable {
  private final int start;
  private final Row[] rows;
  private final List<String> labels;
  private final @Nullable Expansion[] chains;

  ParseTable(int start, List<String> labels, Row... rows) {
    this.start = start;
    this.labels = labels;
    this.rows = rows;
    this.chains = new Expansion[rows.length * Symbols.NONTERMINAL];
    for (int cell = 0; cell < chains.length; cell++) {
      int lookahead = cell % Symbols.NONTERMINAL;
      chains[cell] =
          Expansion.chain(this, Symbols.NONTERMINAL + cell / Symbols.NONTERMINAL, lookahead);
    }
  }

  public static ParseTable of(Language language) {
    return language == Language.TRIANGLE ? TriangleTable.instance() : MiniTriangleTable.instance();
  }

  public final int start() {
    return start;
  }

  public final Row row(int nonterminal) {
    return rows[nonterminal - Symbols.NONTERMINAL];
  }

  /** Returns the expansions up to the next match as one, or null if the row must be asked. */
  public final @Nullable Expansion chain(int nonterminal, int lookahead) {
    return chains[(nonterminal - Symbols.NONTERMINAL) * Symbols.NONTERMINAL + lookahead];
  }

  /** Returns a symbol as the grammar writes it. */
  public final String nameOf(int symbol) {
    if (Symbols.isTerminal(symbol)) {
      return TokenKind.values()[symbol].symbol();
    }
    return Symbols.isNonterminal(symbol)
        ? row(symbol).name()
        : "@" + labels.get(symbol - Symbols.LABEL);
  }

  /** Builds the node of a label from the values in the top frame. */
  public abstract Node build(int label, Frames values, long span);
}

package org.minitri.grammar.internal.table;

import static java.util.Objects.requireNonNull;
import static org.minitri.grammar.internal.table.StackSymbols.LABEL;
import static org.minitri.grammar.internal.table.StackSymbols.NONTERMINAL;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.scanner.internal.Vocabulary;

/**
 * A language's LL(1) table without conflicts, over {@linkplain StackSymbols numbers}, with its
 * labels and what recovery needs. It may be shared between threads.
 */
public final class PredictionTable {
  /** Marks a cell in which the row must be asked. */
  private static final Expansion NO_CHAIN = new Expansion(new int[0], 0, 0, new BitSet(), false);

  private final Vocabulary vocabulary;
  private final int width;
  private final int start;
  private final List<String> labels;
  private final Row[] rows;

  /** Each cell is filled on first use. Threads that race store equal, immutable values. */
  private final @Nullable Expansion[] chains;

  /** For each row, the expansion by its fallback. It is filled as {@link #chains} is. */
  private final @Nullable Expansion[] fallbacks;

  public PredictionTable(Vocabulary vocabulary, int start, List<String> labels, Row... rows) {
    this.vocabulary = vocabulary;
    this.width = vocabulary.size();
    this.start = start;
    this.labels = List.copyOf(labels);
    this.rows = rows;
    this.chains = new Expansion[rows.length * width];
    this.fallbacks = new Expansion[rows.length];
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public int start() {
    return start;
  }

  public Row row(int nonterminal) {
    return rows[nonterminal - NONTERMINAL];
  }

  public int rowCount() {
    return rows.length;
  }

  /** Returns the rows in the order of their nonterminals. */
  public List<Row> rows() {
    return List.of(rows);
  }

  /** Returns the kinds of node in the order of their labels. */
  public List<String> labels() {
    return labels;
  }

  /** Returns the expansions up to the next match as one, or null if the row must be asked. */
  @SuppressWarnings("ReferenceEquality") // An empty chain equals the marker, but is not it.
  public @Nullable Expansion chain(int nonterminal, int lookahead) {
    int cell = (nonterminal - NONTERMINAL) * width + lookahead;
    Expansion chain = chains[cell];
    if (chain == null) {
      chain = Expansion.chain(rows, nonterminal, lookahead, 0);
      chain = chain == null ? NO_CHAIN : chain.withMatchOf(lookahead);
      chains[cell] = chain;
    }
    return chain == NO_CHAIN ? null : chain;
  }

  /** Returns the expansion by a row's {@linkplain Row#fallback fallback}, which it must have. */
  public Expansion fallback(int nonterminal) {
    Expansion known = fallbacks[nonterminal - NONTERMINAL];
    if (known == null) {
      Row row = row(nonterminal);
      known = Expansion.by(nonterminal, row, requireNonNull(row.fallback()));
      fallbacks[nonterminal - NONTERMINAL] = known;
    }
    return known;
  }

  /** Returns a symbol as the grammar writes it. */
  public String nameOf(int symbol) {
    if (StackSymbols.isTerminal(symbol)) {
      return vocabulary.type(symbol).symbol();
    }
    return StackSymbols.isLabel(symbol) ? "@" + labels.get(symbol - LABEL) : row(symbol).name();
  }
}

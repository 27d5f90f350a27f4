package org.minitri.repair.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.grammar.internal.table.StackSymbols;

/**
 * A stack of the LL(1) parser, which builds no tree. It never changes, so every state that a parse
 * has been in can be kept, and a repair can be tried from any of them.
 */
public final class ParseStack {
  private final PredictionTable table;
  private final int symbol;

  /** The token at which this symbol's construct began, or its complement if a repair put it in. */
  private final int origin;

  /** Whether the symbol is the keyword or the mark that ends its production. */
  private final boolean closes;

  private final @Nullable ParseStack below;
  private final int depth;

  private ParseStack(
      PredictionTable table, int symbol, int origin, boolean closes, @Nullable ParseStack below) {
    this.table = table;
    this.symbol = symbol;
    this.origin = origin;
    this.closes = closes;
    this.below = below;
    this.depth = below == null ? 0 : below.depth + 1;
  }

  /** Returns the stack that reads one nonterminal, and then the end of the text. */
  public static ParseStack of(PredictionTable table, int nonterminal) {
    ParseStack end = new ParseStack(table, table.vocabulary().end(), 0, false, null);
    return new ParseStack(table, nonterminal, 0, false, end);
  }

  /**
   * Returns the stack after a token, or null if that cannot come next.
   *
   * @param index the token's index, or the complement of its place if a repair puts it in
   */
  public @Nullable ParseStack after(int terminal, int index) {
    ParseStack top = this;
    while (!top.isAtTerminal()) {
      Row row = top.row();
      if (row.first().get(terminal)) {
        boolean goesOn = index >= 0 && top.isAtRestOfConstruct(terminal);
        top = top.expand(row.cell(terminal), goesOn ? top.origin : index);
      } else if (row.isNullable()) {
        top = top.rest();
      } else {
        return null;
      }
    }
    if (top.symbol != terminal) {
      return null;
    }
    return top.below == null ? top : top.below;
  }

  /** In {@code "if" E "then" C ("end" | "else" C "end")}, either 'end' closes the 'if'. */
  private boolean isAtRestOfConstruct(int terminal) {
    Row row = row();
    return !row.opensFrame()
        && !row.isNullable()
        && row.entries().size() > 1
        && table.vocabulary().type(terminal).isKeyword();
  }

  private ParseStack expand(int[] rightHandSide, int origin) {
    ParseStack top = rest();
    boolean isLast = true;
    for (int i = rightHandSide.length - 1; i >= 0; i--) {
      int part = rightHandSide[i];
      if (!StackSymbols.isLabel(part)) {
        top = new ParseStack(table, part, origin, isLast && hasFixedSpelling(part), top);
        isLast = false;
      }
    }
    return top;
  }

  private boolean hasFixedSpelling(int part) {
    return StackSymbols.isTerminal(part) && table.vocabulary().type(part).hasFixedSpelling();
  }

  private Row row() {
    return table.row(symbol);
  }

  /** Returns the stack without its top, which must not be the end of the text. */
  public ParseStack rest() {
    return requireNonNull(below);
  }

  /** Returns the stack from its first symbol that cannot be empty. */
  public ParseStack required() {
    ParseStack top = this;
    while (!top.isAtTerminal() && top.row().isNullable()) {
      top = top.rest();
    }
    return top;
  }

  /** Returns the terminals that can come next. */
  public BitSet expected() {
    BitSet expected = new BitSet();
    ParseStack top = this;
    for (; !top.isAtTerminal(); top = top.rest()) {
      expected.or(top.row().first());
      if (!top.row().isNullable()) {
        return expected;
      }
    }
    expected.set(top.symbol);
    return expected;
  }

  /** Returns the row of a phrase that can start next, if there is one. */
  public @Nullable Row phrase() {
    ParseStack top = atPhrase();
    return top == null ? null : top.row();
  }

  private @Nullable ParseStack atPhrase() {
    for (ParseStack top = this; !top.isAtTerminal(); ) {
      Row row = top.row();
      int[] next = row.fallback() != null ? row.fallback() : firstThatStartsWithRule(row);
      if (row.nameInMessages() != null) {
        return top;
      } else if (next == null && !row.isNullable()) {
        return null;
      }
      top = next == null ? top.rest() : top.expand(next, 0);
    }
    return null;
  }

  /** A dialect may put a rule of its own above a phrase, with further alternatives. */
  private static int @Nullable [] firstThatStartsWithRule(Row row) {
    for (Row.Entry entry : row.entries()) {
      int[] symbols = entry.rightHandSide();
      if (symbols.length > 0 && StackSymbols.isNonterminal(symbols[0])) {
        return symbols;
      }
    }
    return null;
  }

  /**
   * Returns a short form of the {@link #phrase} that is not empty and, if it can, starts with a
   * given terminal. Without a phrase there are no terminals.
   */
  public List<Integer> samplePhrase(int preferredFirst) {
    ParseStack top = atPhrase();
    if (top == null || top.row().first().isEmpty()) {
      return List.of();
    }
    BitSet starts = top.row().first();
    if (!starts.get(preferredFirst) && !top.row().isNullable()) {
      return top.shortest();
    }
    int first = starts.get(preferredFirst) ? preferredFirst : starts.nextSetBit(0);
    List<Integer> terminals = new ArrayList<>(List.of(first));
    ParseStack rest = of(table, top.symbol).after(first, 0);
    for (; rest != null && !rest.isAtEnd(); rest = rest.rest()) {
      terminals.addAll(rest.shortest());
    }
    return terminals;
  }

  /** Returns the shortest terminals that the top symbol derives. */
  public List<Integer> shortest() {
    return isAtTerminal() ? List.of(symbol) : Arrays.stream(row().shortestYield()).boxed().toList();
  }

  /** Returns the terminal that comes next if all that is open is finished in the shortest way. */
  public int nextRequired() {
    ParseStack top = required();
    return top.isAtTerminal() ? top.symbol : top.row().shortestYield()[0];
  }

  public boolean isAt(int terminal) {
    return symbol == terminal;
  }

  public boolean isAtTerminal() {
    return StackSymbols.isTerminal(symbol);
  }

  public boolean isAtEnd() {
    return below == null;
  }

  public int depth() {
    return depth;
  }

  /** Returns the token that began the top symbol's construct, or its place if it was put in. */
  public int opener() {
    return origin < 0 ? ~origin : origin;
  }

  /** Tells whether the top is a part of a construct that a repair began. */
  public boolean isBegunByRepair() {
    return origin < 0;
  }

  /** Tells whether the top is the closer of something that a repair opened. */
  public boolean isOwedByRepair() {
    return origin < 0 && closes;
  }

  /** Tells whether two stacks accept the same texts, and owe the same closers to repairs. */
  @SuppressWarnings("ReferenceEquality") // Stacks share their bottoms, which need no comparing.
  boolean isLike(ParseStack other) {
    if (depth != other.depth) {
      return false;
    }
    for (ParseStack one = this; one != other; one = one.rest(), other = other.rest()) {
      if (one.symbol != other.symbol || one.isOwedByRepair() != other.isOwedByRepair()) {
        return false;
      }
    }
    return true;
  }
}

package org.minitri.parser.generated;

import static java.util.Objects.requireNonNull;
import static org.minitri.parser.generated.internal.Symbols.has;

import org.minitri.parser.generated.internal.Expansion;
import org.minitri.parser.generated.internal.ParseTable;
import org.minitri.parser.generated.internal.Row;
import org.minitri.parser.generated.internal.Symbols;

/**
 * Synch-set recovery for the table driver. Each method is told the symbol that has just been
 * popped. The numbered rules are those of {@code docs/recovery.md}.
 */
final class Recovery {
  private static final long END = 1L << Input.END;

  private final ParseTable table;
  private final SymbolStack stack;
  private final Input input;
  private final Tracer tracer;
  private boolean endedEarly;

  Recovery(ParseTable table, SymbolStack stack, Input input, Tracer tracer) {
    this.table = table;
    this.stack = stack;
    this.input = input;
    this.tracer = tracer;
  }

  /** A terminal is not the lookahead. Tells whether it is after one stray token (rule 1). */
  boolean findsToken(int terminal) {
    error(terminal, 1L << terminal);
    if (dropStray(terminal, 1L << terminal)) {
      return true;
    }
    tracer.insert(terminal, terminal);
    return false;
  }

  /** No alternative fits. Tells whether one does after recovery (rules 2 and 3). */
  boolean findsStart(int nonterminal) {
    Row row = table.row(nonterminal);
    input.couldHaveStarted(row);
    error(nonterminal, row.first());
    boolean found =
        row.isPhrase()
            ? skipTo(nonterminal, row.first(), row.synch().bits())
            : dropStray(nonterminal, row.first());
    if (!found) {
      tracer.giveUp(nonterminal);
    }
    return found;
  }

  /** A rule is about to take its default. Tells whether it starts after skipping (rule 4). */
  boolean resumes(int nonterminal) {
    Row row = table.row(nonterminal);
    return input.isRightAfterError()
        && row.isPhrase()
        && skipTo(nonterminal, row.first(), row.synch().bits());
  }

  /** A list's separator is not the lookahead. If the list goes on, this pushes it (rule 5). */
  boolean listGoesOn(int tail) {
    long closers = firstOfStack();
    if (has(closers, input.lookahead())) {
      return false;
    }
    Row row = table.row(tail);
    long ends = row.first() | closers;
    error(tail, ends);
    long stop = closers == END ? ends : ends | row.synch().bits();
    if (!dropStray(tail, ends) && skipTo(tail, requireNonNull(row.itemFirst()).bits(), stop)) {
      int separator = Long.numberOfTrailingZeros(row.first());
      tracer.insert(tail, separator);
      stack.pushAll(Expansion.by(tail, row, row.cell(separator)).symbols());
      stack.pop();
      return true;
    }
    boolean atSeparator = has(row.first(), input.lookahead());
    if (atSeparator) {
      stack.push(tail);
    }
    return atSeparator;
  }

  /** The program is complete. Tells whether another starts in the text that is left (rule 6). */
  boolean goesOnAfterEnd() {
    stack.pop();
    if (input.lookahead() != Input.END && !endedEarly) {
      endedEarly = true;
      error(Input.END, END);
    }
    boolean goesOn = skipTo(Input.END, table.row(table.start()).first(), 0);
    stack.push(Input.END);
    return goesOn;
  }

  /** Returns the terminals that the symbols on the stack can start with. */
  private long firstOfStack() {
    long first = 0;
    for (int depth = 0; ; depth++) {
      int symbol = stack.peek(depth);
      if (Symbols.isTerminal(symbol)) {
        return first | 1L << symbol;
      }
      if (Symbols.isNonterminal(symbol)) {
        first |= table.row(symbol).first();
        if (!table.row(symbol).isNullable()) {
          return first;
        }
      }
    }
  }

  private void error(int top, long wanted) {
    tracer.error(top, input.error(wanted));
  }

  private boolean dropStray(int top, long wanted) {
    boolean stray = input.lookahead() != Input.END && has(wanted, input.secondLookahead());
    if (stray) {
      skip(top);
    }
    return stray;
  }

  /** Skips to a terminal of either set, or to the end, and tells whether it is in {@code first}. */
  private boolean skipTo(int top, long first, long synch) {
    while (!has(first | synch | END, input.lookahead())) {
      skip(top);
    }
    return has(first, input.lookahead());
  }

  private void skip(int top) {
    tracer.skip(top);
    input.skip();
  }
}

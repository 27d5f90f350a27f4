package org.minitri.parser.generated;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.minitri.grammar.internal.table.Expansion;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.grammar.internal.table.StackSymbols;

/**
 * Synch-set recovery for the table driver. Each method is told the symbol that has just been
 * popped. The numbered rules are those of {@code docs/recovery.md}.
 */
final class SynchRecovery {
  private final PredictionTable table;
  private final SymbolStack stack;
  private final TokenInput input;
  private final ErrorLog errors;
  private final Tracer tracer;
  private final int end;
  private boolean endedEarly;

  /** The token at which parsing was last resumed. */
  private int resumedAt = -1;

  SynchRecovery(
      PredictionTable table, SymbolStack stack, TokenInput input, ErrorLog errors, Tracer tracer) {
    this.table = table;
    this.stack = stack;
    this.input = input;
    this.errors = errors;
    this.tracer = tracer;
    this.end = table.vocabulary().end();
  }

  /** A terminal is not the lookahead. Tells whether it is after one stray token (rule 1). */
  boolean findsToken(int terminal) {
    error(terminal, setOf(terminal));
    if (dropStray(terminal, setOf(terminal))) {
      return true;
    }
    tracer.insert(terminal, terminal);
    return false;
  }

  /** No alternative fits. Tells whether one does after recovery (rules 2 and 3). */
  boolean findsStart(int nonterminal) {
    Row row = table.row(nonterminal);
    errors.couldHaveStarted(nonterminal);
    error(nonterminal, row.first());
    boolean found =
        row.isPhrase()
            ? skipTo(nonterminal, row.first(), row.synch())
            : dropStray(nonterminal, row.first());
    if (!found) {
      tracer.giveUp(nonterminal);
    }
    return found;
  }

  /** A rule is about to take its default. Tells whether it starts after skipping (rule 4). */
  boolean resumes(int nonterminal) {
    Row row = table.row(nonterminal);
    return errors.isRightAfterError()
        && row.isPhrase()
        && skipTo(nonterminal, row.first(), row.synch());
  }

  /**
   * A list's loop does not start with the lookahead. If the list goes on, this pushes it (rule 5).
   */
  boolean listGoesOn(int tail) {
    if (stackCanStartWith(input.lookahead())) {
      return false;
    }
    Row row = table.row(tail);
    BitSet closers = firstOfStack();
    BitSet ends = union(row.first(), closers);
    errors.couldHaveStarted(tail);
    error(tail, ends);
    BitSet stop = closers.equals(setOf(end)) ? ends : union(ends, row.synch());
    if (!dropStray(tail, ends)
        && skipTo(tail, requireNonNull(row.itemFirst()), stop)
        && row.hasSeparator()) {
      int separator = row.first().nextSetBit(0);
      tracer.insert(tail, separator);
      stack.pushAll(Expansion.by(tail, row, row.cell(separator)).symbols());
      stack.pop();
      return true;
    }
    boolean loopsAgain = row.first().get(input.lookahead());
    if (loopsAgain) {
      stack.push(tail);
    }
    return loopsAgain;
  }

  /** The program is complete. Tells whether another starts in the text that is left (rule 6). */
  boolean goesOnAfterEnd() {
    stack.pop();
    if (!input.isAtEnd() && !endedEarly) {
      endedEarly = true;
      error(end, setOf(end));
    }
    boolean goesOn = skipTo(end, table.row(table.start()).first(), new BitSet());
    stack.push(end);
    return goesOn;
  }

  boolean hasEndedEarly() {
    return endedEarly;
  }

  /** Is asked at the end of every list, and so does without making {@link #firstOfStack}. */
  private boolean stackCanStartWith(int terminal) {
    for (int depth = 0; ; depth++) {
      int symbol = stack.peek(depth);
      if (StackSymbols.isTerminal(symbol)) {
        return symbol == terminal;
      }
      if (StackSymbols.isNonterminal(symbol)) {
        Row row = table.row(symbol);
        if (row.first().get(terminal) || !row.isNullable()) {
          return row.first().get(terminal);
        }
      }
    }
  }

  /** Returns the terminals that the symbols on the stack can start with. */
  private BitSet firstOfStack() {
    BitSet first = new BitSet();
    for (int terminal = 0; terminal <= end; terminal++) {
      first.set(terminal, stackCanStartWith(terminal));
    }
    return first;
  }

  private void error(int top, BitSet wanted) {
    tracer.error(top, errors.error(wanted));
  }

  private boolean dropStray(int top, BitSet wanted) {
    boolean stray = !input.isAtEnd() && wanted.get(input.secondLookahead());
    if (stray) {
      skip(top);
    }
    return stray;
  }

  /** Skips to a terminal of either set, or to the end, and tells whether it is in {@code first}. */
  private boolean skipTo(int top, BitSet first, BitSet synch) {
    // Where %prefer lets an empty alternative win, resuming may not have consumed the token.
    if (input.index() == resumedAt && first.get(input.lookahead())) {
      skip(top);
    }
    while (!input.isAtEnd() && !first.get(input.lookahead()) && !synch.get(input.lookahead())) {
      skip(top);
    }
    boolean found = first.get(input.lookahead());
    resumedAt = found ? input.index() : resumedAt;
    return found;
  }

  private void skip(int top) {
    tracer.skip(top);
    errors.skipped();
    input.advance();
  }

  private static BitSet setOf(int terminal) {
    BitSet set = new BitSet();
    set.set(terminal);
    return set;
  }

  private static BitSet union(BitSet some, BitSet others) {
    BitSet all = (BitSet) some.clone();
    all.or(others);
    return all;
  }
}

package org.minitri.grammar.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What takes a nonterminal's place on the stack: one right-hand side, or all that a chain of
 * expansions on the same lookahead leaves there.
 *
 * @param symbols what to push, in that order, with the marks that close the rules
 * @param frames how many frames the rules open
 * @param phrases how many of those rules are phrases
 * @param passed FIRST of the parts that were taken as empty, for an error at this token to list
 * @param matches whether the lookahead came out on top, and is to be matched instead of pushed
 */
@SuppressWarnings("ArrayRecordComponent") // The driver copies it to its stack on every move.
public record Expansion(int[] symbols, int frames, int phrases, BitSet passed, boolean matches) {
  private static final BitSet NOTHING = new BitSet();

  /** A chain is cut after so many expansions, which keeps its recursion shallow. */
  private static final int LONGEST_CHAIN = 64;

  /** Returns a single expansion. */
  public static Expansion by(int nonterminal, Row row, int[] rightHandSide) {
    int frames = row.opensFrame() ? 1 : 0;
    int[] symbols = new int[frames + rightHandSide.length];
    Arrays.fill(symbols, ~nonterminal);
    for (int i = 0; i < rightHandSide.length; i++) {
      symbols[symbols.length - 1 - i] = rightHandSide[i];
    }
    return new Expansion(symbols, frames, row.isPhrase() ? 1 : 0, NOTHING, false);
  }

  /** Returns every expansion up to the next match, or null if recovery has a say in the first. */
  static @Nullable Expansion chain(Row[] rows, int nonterminal, int lookahead, int length) {
    Row row = rows[nonterminal - StackSymbols.NONTERMINAL];
    int[] fallback = row.fallback();
    Expansion chain;
    if (row.first().get(lookahead)) {
      chain = by(nonterminal, row, row.cell(lookahead));
    } else if (fallback != null
        && row.isNullable()
        && row.itemFirst() == null
        && row.nameInMessages() == null) {
      chain = by(nonterminal, row, fallback).passing(row.first());
    } else {
      return null;
    }
    for (int top = chain.symbols.length - 1, at = top; at >= 0; at--) {
      int symbol = chain.symbols[at];
      if (!StackSymbols.isLabel(symbol)) {
        Expansion next =
            StackSymbols.isNonterminal(symbol) && length < LONGEST_CHAIN
                ? chain(rows, symbol, lookahead, length + 1)
                : null;
        // A frame opens at once, so it cannot pass a label that is still to be built.
        return next == null || (at < top && next.frames > 0) ? chain : chain.with(at, next);
      }
    }
    return chain;
  }

  /** Returns this expansion with the match that it predicts, if that is the next move. */
  Expansion withMatchOf(int lookahead) {
    return symbols.length > 0 && symbols[symbols.length - 1] == lookahead
        ? new Expansion(Arrays.copyOf(symbols, symbols.length - 1), frames, phrases, passed, true)
        : this;
  }

  private Expansion passing(BitSet first) {
    BitSet more = (BitSet) passed.clone();
    more.or(first);
    return new Expansion(symbols, frames, phrases, more, false);
  }

  private Expansion with(int index, Expansion inner) {
    int[] all = Arrays.copyOf(symbols, symbols.length - 1 + inner.symbols.length);
    System.arraycopy(inner.symbols, 0, all, index, inner.symbols.length);
    System.arraycopy(
        symbols, index + 1, all, index + inner.symbols.length, symbols.length - index - 1);
    return new Expansion(all, frames + inner.frames, phrases + inner.phrases, passed, false)
        .passing(inner.passed);
  }
}

package org.minitri.repair;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.grammar.internal.table.StackSymbols;
import org.minitri.parser.Phrase;
import org.minitri.parser.generated.internal.TableLanguage;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;

/**
 * A stack of the LL(1) parser, which builds no tree. It never changes, so every state that a parse
 * has been in can be kept, and a repair can be tried from any of them.
 */
final class ParseStack {
  private static final TokenSet CLOSERS =
      TokenSet.of(
          TokenKind.END, TokenKind.RIGHT_PAREN, TokenKind.RIGHT_BRACKET, TokenKind.RIGHT_BRACE);

  private final PredictionTable table;
  private final int symbol;

  /** The token at which the production of this symbol was chosen: the opener of a closer. */
  private final int origin;

  private final @Nullable ParseStack below;
  private final int depth;

  private ParseStack(PredictionTable table, int symbol, int origin, @Nullable ParseStack below) {
    this.table = table;
    this.symbol = symbol;
    this.origin = origin;
    this.below = below;
    this.depth = below == null ? 0 : below.depth + 1;
  }

  static ParseStack initial(Language language) {
    PredictionTable table = TableLanguage.of(language).table();
    return new ParseStack(
        table, table.start(), 0, new ParseStack(table, TokenKind.END_OF_TEXT.ordinal(), 0, null));
  }

  /**
   * Returns the stack after a token, or null if that cannot come next.
   *
   * @param index the token's index, or the complement of its place if a repair puts it in
   */
  @Nullable ParseStack after(TokenKind token, int index) {
    int terminal = token.ordinal();
    ParseStack top = this;
    while (StackSymbols.isNonterminal(top.symbol)) {
      Row row = table.row(top.symbol);
      if (row.first().get(terminal)) {
        top = top.expand(row.cell(terminal), index);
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

  private ParseStack expand(int[] rightHandSide, int index) {
    ParseStack top = rest();
    for (int i = rightHandSide.length - 1; i >= 0; i--) {
      if (rightHandSide[i] < StackSymbols.LABEL) {
        top = new ParseStack(table, rightHandSide[i], index, top);
      }
    }
    return top;
  }

  /** Returns the stack without its top, which must not be the end of the text. */
  ParseStack rest() {
    return requireNonNull(below);
  }

  /** Returns the stack from its first symbol that cannot be empty. */
  ParseStack required() {
    ParseStack top = this;
    while (StackSymbols.isNonterminal(top.symbol) && table.row(top.symbol).isNullable()) {
      top = top.rest();
    }
    return top;
  }

  /** Returns the tokens that can come next. */
  TokenSet expected() {
    long first = 0;
    for (ParseStack top = this; ; top = top.rest()) {
      if (StackSymbols.isTerminal(top.symbol)) {
        return new TokenSet(first | 1L << top.symbol);
      }
      first |= bitsOf(table.row(top.symbol).first());
      if (!table.row(top.symbol).isNullable()) {
        return new TokenSet(first);
      }
    }
  }

  /** Returns a phrase that can start next, if there is one. */
  @Nullable Phrase phrase() {
    for (ParseStack top = this; StackSymbols.isNonterminal(top.symbol); ) {
      Row row = table.row(top.symbol);
      int[] only = row.fallback();
      String name = row.nameInMessages();
      if (name != null || (only == null && !row.isNullable())) {
        return name == null
            ? null
            : new Phrase(
                name, new TokenSet(bitsOf(row.first())), new TokenSet(bitsOf(row.synch())));
      }
      top = only == null ? top.rest() : top.expand(only, 0);
    }
    return null;
  }

  /** Returns the shortest tokens that the top symbol derives. */
  List<TokenKind> shortest() {
    return StackSymbols.isTerminal(symbol)
        ? List.of(TokenKind.values()[symbol])
        : Arrays.stream(table.row(symbol).shortestYield())
            .mapToObj(terminal -> TokenKind.values()[terminal])
            .toList();
  }

  private static long bitsOf(BitSet terminals) {
    return terminals.isEmpty() ? 0 : terminals.toLongArray()[0];
  }

  boolean isAt(TokenKind terminal) {
    return symbol == terminal.ordinal();
  }

  int depth() {
    return depth;
  }

  boolean isAtTerminal() {
    return StackSymbols.isTerminal(symbol);
  }

  /**
   * Returns the index of the token that opened the top symbol's production, or its place if a
   * repair put it in.
   */
  int opener() {
    return origin < 0 ? ~origin : origin;
  }

  /** Tells whether the top is the closer of something that a repair opened. */
  boolean isOwedByRepair() {
    return origin < 0 && isAtTerminal() && CLOSERS.contains(TokenKind.values()[symbol]);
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

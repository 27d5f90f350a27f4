package org.minitri.parser.generated;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.StackSymbols;
import org.minitri.source.Diagnostic;

/** Puts the driver's moves into words, if anyone is listening. */
final class Tracer {
  private static final int SHOWN_SYMBOLS = 12;

  private final PredictionTable table;
  private final SymbolStack stack;
  private final TokenInput input;
  private final @Nullable Consumer<Move> listener;

  Tracer(
      PredictionTable table,
      SymbolStack stack,
      TokenInput input,
      @Nullable Consumer<Move> listener) {
    this.table = table;
    this.stack = stack;
    this.input = input;
    this.listener = listener;
  }

  boolean isOn() {
    return listener != null;
  }

  void expand(int nonterminal, int[] rightHandSide) {
    if (listener != null) {
      String symbols = IntStream.of(rightHandSide).mapToObj(table::nameOf).collect(joining(" "));
      tell(
          nonterminal,
          Move.Kind.EXPAND,
          table.nameOf(nonterminal) + " ::= " + (symbols.isEmpty() ? "ε" : symbols));
    }
  }

  void match(int terminal) {
    if (listener != null) {
      tell(terminal, Move.Kind.MATCH, "match " + table.nameOf(terminal));
    }
  }

  void build(int label) {
    if (listener != null) {
      tell(label, Move.Kind.BUILD, "build " + table.nameOf(label).substring(1));
    }
  }

  void accept(boolean valid) {
    if (listener != null) {
      String action = valid ? "accept" : "stop, with errors";
      listener.accept(
          new Move(
              List.of(table.nameOf(table.vocabulary().end())),
              input.index(),
              Move.Kind.ACCEPT,
              action));
    }
  }

  void error(int top, @Nullable Diagnostic error) {
    if (listener != null) {
      tell(
          top,
          Move.Kind.ERROR,
          error == null
              ? "error, not reported so soon after the last"
              : "error: " + error.message());
    }
  }

  void skip(int top) {
    if (listener != null) {
      tell(top, Move.Kind.SKIP, "skip " + table.nameOf(input.lookahead()));
    }
  }

  void insert(int top, int terminal) {
    if (listener != null) {
      tell(top, Move.Kind.INSERT, "treat " + table.nameOf(terminal) + " as inserted");
    }
  }

  void giveUp(int nonterminal) {
    if (listener != null) {
      String rest = table.row(nonterminal).isPhrase() ? " (synch)" : " and the rest of its phrase";
      tell(nonterminal, Move.Kind.POP, "pop " + table.nameOf(nonterminal) + rest);
    }
  }

  /** The driver pops a symbol before it moves on it, so that symbol is given as {@code top}. */
  private void tell(int top, Move.Kind kind, String action) {
    List<String> shown = new ArrayList<>();
    for (int depth = -1; depth < stack.size(); depth++) {
      int symbol = depth < 0 ? top : stack.peek(depth);
      if (shown.size() == SHOWN_SYMBOLS || depth > 10 * SHOWN_SYMBOLS) {
        shown.add("...");
        break;
      }
      if (!StackSymbols.isClosingMark(symbol)) {
        shown.add(table.nameOf(symbol));
      }
    }
    requireNonNull(listener).accept(new Move(shown, input.index(), kind, action));
  }
}

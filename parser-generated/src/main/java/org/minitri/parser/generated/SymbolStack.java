package org.minitri.parser.generated;

import java.util.Arrays;
import org.minitri.grammar.internal.table.StackSymbols;

/** The parser's stack of {@linkplain StackSymbols symbols}. */
final class SymbolStack {
  private int[] symbols = new int[64];
  private int size;

  void push(int symbol) {
    makeRoom(1);
    symbols[size++] = symbol;
  }

  void pushAll(int[] more) {
    makeRoom(more.length);
    for (int symbol : more) {
      symbols[size++] = symbol;
    }
  }

  int pop() {
    return symbols[--size];
  }

  /** Returns the symbol so far under the top, which is 0. */
  int peek(int depth) {
    return symbols[size - 1 - depth];
  }

  int size() {
    return size;
  }

  private void makeRoom(int more) {
    if (size + more > symbols.length) {
      symbols = Arrays.copyOf(symbols, 2 * (size + more));
    }
  }
}

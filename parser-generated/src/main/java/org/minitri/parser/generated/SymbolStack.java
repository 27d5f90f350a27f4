package org.minitri.parser.generated;

import java.util.Arrays;

/** The parser's stack of {@linkplain Symbols symbols}. */
final class SymbolStack {
  private int[] symbols = new int[64];
  private int size;

  void push(int symbol) {
    makeRoom(1);
    symbols[size++] = symbol;
  }

  /** Pushes a right-hand side, so that its first symbol is on top. */
  void pushAll(int[] rightHandSide) {
    makeRoom(rightHandSide.length);
    for (int i = rightHandSide.length - 1; i >= 0; i--) {
      symbols[size++] = rightHandSide[i];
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

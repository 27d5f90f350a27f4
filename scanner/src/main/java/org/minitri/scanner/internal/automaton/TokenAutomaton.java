package org.minitri.scanner.internal.automaton;

import java.util.Arrays;
import java.util.List;

/**
 * The deterministic automaton of all of a language's tokens. A column of its table is a range of
 * characters that no pattern tells apart, and a state is the index at which its row starts.
 */
final class TokenAutomaton {
  static final String BLANKS = " \t\n\r\f\u000B";

  /** The state from which no token can be reached. */
  static final int DEAD = 0;

  // What a state accepts, if it is not a terminal.
  static final int NO_TOKEN = -1;
  static final int LINE_COMMENT = -2;

  private final char[] columnStarts;
  private final int[] asciiColumns = new int[128];

  /** Each row has the next state for each column, and then what the state accepts. */
  private final int[] table;

  private final int width;

  /** Takes rows in which a state is the number of its row. The second is the start. */
  TokenAutomaton(char[] columnStarts, List<int[]> rows, int[] accepted) {
    this.columnStarts = columnStarts;
    this.width = columnStarts.length + 1;
    this.table = new int[rows.size() * width];
    for (int row = 0; row < rows.size(); row++) {
      int[] targets = rows.get(row);
      for (int column = 0; column < targets.length; column++) {
        table[row * width + column] = targets[column] * width;
      }
      table[row * width + width - 1] = accepted[row];
    }
    for (char c = 0; c < asciiColumns.length; c++) {
      asciiColumns[c] = searchColumn(c);
    }
  }

  int start() {
    return width;
  }

  int next(int state, char c) {
    return table[state + (c < 128 ? asciiColumns[c] : searchColumn(c))];
  }

  /** Returns a terminal, {@link #LINE_COMMENT} or {@link #NO_TOKEN}. */
  int accepted(int state) {
    return table[state + width - 1];
  }

  private int searchColumn(char c) {
    int found = Arrays.binarySearch(columnStarts, c);
    return found >= 0 ? found : -found - 2;
  }

  int stateCount() {
    return table.length / width;
  }

  /** Numbers the states from 0. */
  int numberOf(int state) {
    return state / width;
  }

  int stateNumbered(int number) {
    return number * width;
  }

  /** Returns the first character of each column. */
  char[] columnStarts() {
    return columnStarts.clone();
  }
}

package org.minitri.source;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns by binary search, however long a line is. */
final class LineIndex {
  private final String text;
  private final int[] lineStarts;

  /** The offsets of the second halves of surrogate pairs, which take no column. */
  private final int[] lowSurrogates;

  LineIndex(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    IntStream.Builder lows = IntStream.builder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      } else if (i > 0 && Character.isSurrogatePair(text.charAt(i - 1), c)) {
        lows.add(i);
      }
    }
    this.text = text;
    this.lineStarts = starts.build().toArray();
    this.lowSurrogates = lows.build().toArray();
  }

  Position position(int offset) {
    Objects.checkIndex(offset, text.length() + 1);
    int line = countBelow(lineStarts, offset + 1);
    int start = lineStarts[line - 1];
    int halves = countBelow(lowSurrogates, offset) - countBelow(lowSurrogates, start);
    return new Position(line, offset - start - halves + 1);
  }

  Span line(int line) {
    int start = lineStarts[line - 1];
    if (line == lineStarts.length) {
      return new Span(start, text.length());
    }
    int next = lineStarts[line];
    return new Span(start, next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
  }

  private static int countBelow(int[] sorted, int limit) {
    int found = Arrays.binarySearch(sorted, limit);
    return found >= 0 ? found : -found - 1;
  }
}

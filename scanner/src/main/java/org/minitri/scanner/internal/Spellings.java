package org.minitri.scanner.internal;

import java.util.Arrays;

/**
 * The distinct spellings in one source. Each has a <em>code</em>, which holds its number and its
 * terminal.
 */
final class Spellings {
  private String[] texts;

  /**
   * How much of the source a token takes, which for a pasted character is not its text's length.
   */
  private int[] lengths;

  private int count;

  Spellings(String[] texts, int[] lengths) {
    this.texts = Arrays.copyOf(texts, texts.length + 32);
    this.lengths = Arrays.copyOf(lengths, texts.length + 32);
    this.count = texts.length;
  }

  long add(int terminal, String text, int length) {
    if (count == texts.length) {
      texts = Arrays.copyOf(texts, 2 * count);
      lengths = Arrays.copyOf(lengths, 2 * count);
    }
    texts[count] = text;
    lengths[count] = length;
    return (long) count++ << TokenSequence.TERMINAL_BITS | terminal;
  }

  String text(long code) {
    return texts[TokenSequence.spellingNumber(code)];
  }

  int length(long code) {
    return lengths[TokenSequence.spellingNumber(code)];
  }

  String[] texts() {
    return Arrays.copyOf(texts, count);
  }

  int[] lengths() {
    return Arrays.copyOf(lengths, count);
  }
}

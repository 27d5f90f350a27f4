package org.minitri.scanner;

import java.util.Arrays;

/**
 * The distinct spellings in one source. Each has a <em>code</em>, which holds its number and its
 * token kind.
 */
final class Spellings {
  private String[] texts;

  /** How much of the source a token takes, which for a mended token is not its text's length. */
  private int[] lengths;

  private int count;

  Spellings(String[] texts, int[] lengths) {
    this.texts = Arrays.copyOf(texts, texts.length + 32);
    this.lengths = Arrays.copyOf(lengths, texts.length + 32);
    this.count = texts.length;
  }

  int add(TokenKind kind, String text, int length) {
    if (count == texts.length) {
      texts = Arrays.copyOf(texts, 2 * count);
      lengths = Arrays.copyOf(lengths, 2 * count);
    }
    texts[count] = text;
    lengths[count] = length;
    return count++ << Tokens.KIND_BITS | kind.ordinal();
  }

  String text(int code) {
    return texts[code >>> Tokens.KIND_BITS];
  }

  int length(int code) {
    return lengths[code >>> Tokens.KIND_BITS];
  }

  String[] texts() {
    return Arrays.copyOf(texts, count);
  }

  int[] lengths() {
    return Arrays.copyOf(lengths, count);
  }
}

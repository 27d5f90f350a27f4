package org.minitri.scanner.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** The growing array in which tokens are collected, with the errors met on the way. */
public final class TokenBuffer {
  final Source source;
  final Vocabulary vocabulary;
  final Spellings spellings;
  final List<Diagnostic> diagnostics = new ArrayList<>();
  long[] packed;
  int size;

  TokenBuffer(Source source, Vocabulary vocabulary, Spellings spellings) {
    this.source = source;
    this.vocabulary = vocabulary;
    this.spellings = spellings;
    this.packed = new long[Math.min(source.text().length(), 1 << 15) / 3 + 16];
  }

  /** Adds a token whose code, from {@link Spellings}, is known. */
  void add(int start, long code) {
    append(pack(start, code));
  }

  static long pack(int start, long code) {
    return (long) start << TokenSequence.OFFSET_SHIFT | code;
  }

  /** Adds a token with a spelling of its own, which takes {@code length} of the source. */
  void add(int terminal, String spelling, int start, int length) {
    add(start, spellings.add(terminal, spelling, length));
  }

  void append(long token) {
    withRoomFor(1, (int) (token >>> TokenSequence.OFFSET_SHIFT))[size++] = token;
  }

  /** Returns the array. If it has to grow, the text after an offset is taken to be as dense. */
  long[] withRoomFor(int more, int offset) {
    if (size + more > packed.length) {
      int length = source.text().length();
      long likely = Math.min(length, (long) size * (length + 1) / (offset + 1));
      packed = Arrays.copyOf(packed, (int) (Math.max(size, likely) * 5 / 4) + more);
    }
    return packed;
  }

  int lastStart() {
    return (int) (packed[size - 1] >>> TokenSequence.OFFSET_SHIFT);
  }

  int lastEnd() {
    return size == 0 ? 0 : lastStart() + spellings.length(packed[size - 1]);
  }

  TokenSequence finish() {
    add(vocabulary.end(), "", lastEnd(), 0);
    return vocabulary.sequenceOf(this);
  }
}

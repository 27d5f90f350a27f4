package org.minitri.scanner.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * The tokens of a source in any language, read by index. The last is always the end of the text,
 * which is empty and stands right after the token before it.
 *
 * <p>A token is one {@code long}: from the top, its offset, the number of its spelling, and its
 * terminal. Tokens that are spelt alike share one string.
 */
public class TokenSequence {
  static final int TERMINAL_BITS = 10;
  static final int SPELLING_BITS = 26;
  static final int OFFSET_SHIFT = TERMINAL_BITS + SPELLING_BITS;

  private final Source source;
  private final Vocabulary vocabulary;
  private final List<Diagnostic> diagnostics;
  private final int size;
  final long[] packed;
  final String[] spellings;
  final int[] lengths;

  protected TokenSequence(TokenBuffer tokens) {
    this.source = tokens.source;
    this.vocabulary = tokens.vocabulary;
    this.diagnostics = List.copyOf(tokens.diagnostics);
    this.size = tokens.size;
    this.packed = tokens.packed;
    this.spellings = tokens.spellings.texts();
    this.lengths = tokens.spellings.lengths();
  }

  static int spellingNumber(long token) {
    return (int) (token >>> TERMINAL_BITS) & ((1 << SPELLING_BITS) - 1);
  }

  public Source source() {
    return source;
  }

  public final Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns the number of tokens, with the end of the text. Every index must be below it. */
  public int size() {
    return size;
  }

  /** Returns the number of a token's kind, for tables and bit sets. */
  public final int terminal(int index) {
    return (int) packed[index] & ((1 << TERMINAL_BITS) - 1);
  }

  public final TokenType type(int index) {
    return vocabulary.type(terminal(index));
  }

  public String spelling(int index) {
    return spellings[spellingNumber(packed[index])];
  }

  public int start(int index) {
    return (int) (packed[index] >>> OFFSET_SHIFT);
  }

  public int end(int index) {
    return start(index) + lengths[spellingNumber(packed[index])];
  }

  public Span span(int index) {
    return new Span(start(index), end(index));
  }

  /** Returns the errors that the scanner read past, such as a dash pasted for a minus sign. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns a parser's diagnostics and the scanner's, in source order. */
  public final List<Diagnostic> mergedWith(List<Diagnostic> ofParser) {
    if (diagnostics.isEmpty()) {
      return ofParser;
    }
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    if (source.decodingError().isEmpty()) {
      all.addAll(ofParser);
    }
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return all;
  }

  /** Starts an edited copy, which has the same source, class and diagnostics. */
  public final TokenEditor editor() {
    return new TokenEditor(this);
  }

  /** Returns a copy that ends before an offset. */
  public final TokenSequence before(int offset) {
    int count = 0;
    while (count < size - 1 && start(count) < offset) {
      count++;
    }
    return editor().keep(0, count).finish();
  }
}

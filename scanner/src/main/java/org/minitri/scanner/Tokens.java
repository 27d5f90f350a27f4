package org.minitri.scanner;

import java.util.List;
import java.util.stream.LongStream;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * The tokens of a source, read by index. The last is always {@link TokenKind#END_OF_TEXT}, which is
 * empty and stands right after the token before it.
 *
 * <p>A token is one {@code long}: its offset, the number of its spelling, and its kind. Tokens that
 * are spelt alike share one string.
 */
public final class Tokens {
  static final TokenKind[] KINDS = TokenKind.values();
  static final int KIND_BITS = 6;

  private final Source source;
  private final Language language;
  private final long[] packed;
  private final int size;
  private final String[] spellings;
  private final int[] lengths;
  private final List<Diagnostic> diagnostics;

  Tokens(
      Source source,
      Language language,
      long[] packed,
      int size,
      Spellings spellings,
      List<Diagnostic> diagnostics) {
    this.source = source;
    this.language = language;
    this.packed = packed;
    this.size = size;
    this.spellings = spellings.texts();
    this.lengths = spellings.lengths();
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Packs an offset and a code from {@link Spellings}. */
  static long pack(int start, int code) {
    return (long) start << 32 | code;
  }

  public Source source() {
    return source;
  }

  public Language language() {
    return language;
  }

  /** Returns the number of tokens, with the end of the text. Every index must be below it. */
  public int size() {
    return size;
  }

  public TokenKind kind(int index) {
    return KINDS[ordinal(index)];
  }

  /** Returns the ordinal of a token's kind, for tables and bit sets. */
  public int ordinal(int index) {
    return (int) packed[index] & ((1 << KIND_BITS) - 1);
  }

  public String spelling(int index) {
    return spellings[(int) packed[index] >>> KIND_BITS];
  }

  public int start(int index) {
    return (int) (packed[index] >>> 32);
  }

  public int end(int index) {
    return start(index) + lengths[(int) packed[index] >>> KIND_BITS];
  }

  public Span span(int index) {
    return new Span(start(index), end(index));
  }

  /** Returns the errors that the scanner mended, such as a dash pasted for a minus sign. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Starts an edited copy, which has the same source and diagnostics. */
  public Editor edit() {
    return new Editor();
  }

  /** Builds an edited copy of the tokens from left to right. */
  public final class Editor {
    private final LongStream.Builder edited = LongStream.builder();
    private final Spellings table = new Spellings(spellings, lengths);
    private int lastEnd;

    private Editor() {}

    /** Appends the tokens from {@code from} up to but not including {@code to}. */
    public Editor keep(int from, int to) {
      for (int i = from; i < Math.min(to, size - 1); i++) {
        edited.add(packed[i]);
        lastEnd = end(i);
      }
      return this;
    }

    /** Appends a token that the source does not have. Its span may be empty. */
    public Editor add(TokenKind kind, String spelling, Span span) {
      edited.add(pack(span.start(), table.add(kind, spelling, span.length())));
      lastEnd = span.end();
      return this;
    }

    /** Appends the end of the text, and returns the result. */
    public Tokens finish() {
      add(TokenKind.END_OF_TEXT, "", new Span(lastEnd, lastEnd));
      long[] all = edited.build().toArray();
      return new Tokens(source, language, all, all.length, table, diagnostics);
    }
  }
}

package org.minitri.scanner.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/**
 * One scan of one source: the characters that a scanner reads, and the tokens that it has found.
 */
public final class ScannedText {
  /** Stands in {@link #bytes} for every character outside ASCII. */
  private static final int NOT_ASCII = 0x80;

  private final Source source;
  private final byte[] bytes;
  private final boolean isAllAscii;
  private final SpellingIndex index;
  final TokenBuffer tokens;

  /** Starts a scan. The index has the language's keywords and marks, and is left as it is. */
  public ScannedText(Source source, Vocabulary vocabulary, SpellingIndex fixedSpellings) {
    if (source.text().length() >>> (Long.SIZE - TokenSequence.OFFSET_SHIFT) != 0) {
      throw new IllegalArgumentException(source.name() + " is far larger than the limit of 64 MB");
    }
    this.source = source;
    byte[] encoded = source.text().getBytes(UTF_8);
    this.isAllAscii = encoded.length == source.text().length();
    this.bytes = isAllAscii ? encoded : narrow(source.text());
    this.index = new SpellingIndex(fixedSpellings);
    this.tokens = new TokenBuffer(source, vocabulary, index.spellings());
  }

  private static byte[] narrow(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < text.length(); i++) {
      bytes[i] = (byte) Math.min(text.charAt(i), NOT_ASCII);
    }
    return bytes;
  }

  /** Returns a byte for each character: the character if it is ASCII, and else a negative one. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the text as it was written. */
  public String characters() {
    return source.text();
  }

  /** Returns the offset of the end of the line that an offset is in. */
  public int lineEnd(int from) {
    int end = from;
    while (!isLineEnd(end)) {
      end++;
    }
    return end;
  }

  public boolean isLineEnd(int at) {
    return at >= bytes.length || bytes[at] == '\n' || bytes[at] == '\r';
  }

  /**
   * Adds a token of ASCII text, and returns its end. A spelling that is known, as every keyword's
   * is, keeps the terminal that it has.
   */
  public int addAscii(int terminal, int start, int end) {
    tokens.add(start, index.codeOf(bytes, start, end, terminal));
    return end;
  }

  /** Adds a token of any text, and returns its end. */
  public int add(int terminal, int start, int end) {
    return isAllAscii ? addAscii(terminal, start, end) : addUnicode(terminal, start, end);
  }

  private int addUnicode(int terminal, int start, int end) {
    int asciiEnd = start;
    while (asciiEnd < end && bytes[asciiEnd] >= 0) {
      asciiEnd++;
    }
    if (asciiEnd == end) {
      return addAscii(terminal, start, end);
    }
    StringBuilder spelling = new StringBuilder();
    for (int i = start; i < end; i++) {
      spelling.append(bytes[i] >= 0 ? (char) bytes[i] : source.text().charAt(i));
    }
    tokens.add(terminal, spelling.toString(), start, end - start);
    return end;
  }

  /**
   * Adds tokens for as long as their spellings have been met before, and returns the index of the
   * first that has not. Each has its start and its end in {@code bounds[from..to)}.
   */
  public int addKnown(int[] bounds, int from, int to) {
    long[] packed = tokens.withRoomFor((to - from) / 2, bounds[from]);
    int size = tokens.size;
    int next = from;
    for (; next < to; next += 2) {
      long code = index.find(bytes, bounds[next], bounds[next + 1]);
      if (code == SpellingIndex.UNKNOWN) {
        break;
      }
      packed[size++] = TokenBuffer.pack(bounds[next], code);
    }
    tokens.size = size;
    return next;
  }

  /** Deals with a character at which no token starts, and returns where scanning goes on. */
  public int skipUnexpected(int at) {
    return skipUnexpected(at, at + 1);
  }

  /** Does the same where a literal that is not closed would reach as far as {@code literalEnd}. */
  public int skipUnexpected(int at, int literalEnd) {
    return new UnexpectedCharacters(this).scan(at, literalEnd);
  }

  /** Adds the end of the text, and returns all the tokens. */
  public TokenSequence finish() {
    Optional<Diagnostic> unreadable = source.decodingError();
    if (unreadable.isPresent()) {
      tokens.diagnostics.add(unreadable.get());
    }
    return tokens.finish();
  }
}

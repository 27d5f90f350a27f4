package org.minitri.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The decoded text of a program or a grammar, with the name that diagnostics give it. */
public final class Source {
  /** The size of the largest file that is read: 64 MB. */
  public static final int MAX_BYTES = 64 << 20;

  private final String name;
  private final String text;
  private final Encoding encoding;
  private final boolean binary;

  /** Built on first use, because a valid program never needs it. */
  private volatile @Nullable LineIndex lineIndex;

  private Source(String name, String text, Encoding encoding, boolean binary) {
    this.name = name;
    this.text = text;
    this.encoding = encoding;
    this.binary = binary;
  }

  /** Returns a source for text that is already decoded. Half a surrogate pair becomes U+FFFD. */
  public static Source of(String name, String text) {
    return new Source(name, wellFormed(text), Encoding.PLAIN_UTF_8, false);
  }

  /**
   * Reads and decodes a file.
   *
   * @throws IOException if the file cannot be read or is larger than {@link #MAX_BYTES}
   */
  public static Source read(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw tooLarge();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    }
  }

  /**
   * Reads and decodes a stream, and leaves it open.
   *
   * @throws IOException if the stream fails or holds more than {@link #MAX_BYTES}
   */
  public static Source read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES);
    if (bytes.length == MAX_BYTES && in.read() >= 0) {
      throw tooLarge();
    }
    return decode(name, bytes);
  }

  /** Decodes UTF-8, UTF-16 or, failing those, Windows-1252. */
  public static Source decode(String name, byte[] bytes) {
    Encoding encoding = Encoding.detect(bytes);
    String text = encoding.decode(bytes);
    boolean binary = looksBinary(text);
    return new Source(name, binary ? "" : text, encoding, binary);
  }

  private static String wellFormed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return text.replaceAll("\\p{Cs}", "\uFFFD");
      }
    }
    return text;
  }

  private static IOException tooLarge() {
    return new IOException("it is larger than the limit of 64 MB");
  }

  /** Text has no NUL, and few other control characters, near its start. */
  private static boolean looksBinary(String text) {
    int sample = Math.min(text.length(), 8000);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      char c = text.charAt(i);
      if (c == 0) {
        return true;
      }
      if (c < ' ' && !Character.isWhitespace(c)) {
        controls++;
      }
    }
    return controls >= 8 && controls * 20 > sample;
  }

  public String name() {
    return name;
  }

  /** Returns the text, without a byte-order mark or a final Ctrl-Z, and with its own line ends. */
  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** Returns the error that a binary file gets. The text of such a file is empty. */
  public Optional<Diagnostic> decodingError() {
    if (!binary) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.error("binary-file", "this is a binary file, not text", new Span(0, 0))
            .withHelp("save it as plain text"));
  }

  /** Returns the bytes of a file that holds {@code newText} in the encoding of this one. */
  public byte[] encode(String newText) {
    return encoding.encode(newText);
  }

  /** Returns the line and column of an offset into the text. */
  public Position position(int offset) {
    return lineIndex().position(offset);
  }

  /** Returns the span of a line, counted from 1, without its line end. */
  public Span line(int line) {
    return lineIndex().line(line);
  }

  private LineIndex lineIndex() {
    LineIndex index = lineIndex;
    if (index == null) {
      index = new LineIndex(text);
      lineIndex = index;
    }
    return index;
  }
}

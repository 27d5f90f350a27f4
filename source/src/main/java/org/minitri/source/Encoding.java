package org.minitri.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;

/** How a file stores its text, in enough detail to write an edited text back the same way. */
record Encoding(Charset charset, boolean byteOrderMark, boolean finalCtrlZ) {
  static final Encoding PLAIN_UTF_8 = new Encoding(UTF_8, false, false);

  private static final String MARK = "\uFEFF";
  private static final String CTRL_Z = "\u001A";

  /**
   * Windows-1252 is ISO 8859-1 but for these, the characters of the bytes 0x80 to 0x9F. The JDK's
   * own charset loses the five unassigned bytes, so a file could not be written back whole.
   */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  static Encoding detect(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    byte[] ctrlZ = CTRL_Z.getBytes(charset);
    return new Encoding(
        charset, holds(bytes, 0, mark(charset)), holds(bytes, bytes.length - ctrlZ.length, ctrlZ));
  }

  private static Charset charsetOf(byte[] bytes) {
    if (holds(bytes, 0, mark(UTF_16LE)) || isMostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    if (holds(bytes, 0, mark(UTF_16BE)) || isMostlyZero(bytes, 0)) {
      return UTF_16BE;
    }
    return isUtf8(bytes) ? UTF_8 : ISO_8859_1;
  }

  /** In UTF-16, the high byte of every ASCII character is zero and its low byte is not. */
  private static boolean isMostlyZero(byte[] bytes, int highByte) {
    int units = Math.min(bytes.length / 2, 500);
    int ascii = 0;
    for (int i = 0; i < units; i++) {
      if (bytes[2 * i + highByte] == 0 && bytes[2 * i + 1 - highByte] >= '\t') {
        ascii++;
      }
    }
    return bytes.length % 2 == 0 && ascii * 2 > units;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(1024);
    while (in.hasRemaining()) {
      if (decoder.decode(in, scratch.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }

  /** A file that opens with UTF-8's mark may still go on in Windows-1252. */
  private static byte[] mark(Charset charset) {
    return MARK.getBytes(charset.equals(ISO_8859_1) ? UTF_8 : charset);
  }

  private static boolean holds(byte[] bytes, int at, byte[] part) {
    int end = at + part.length;
    return at >= 0 && end <= bytes.length && Arrays.equals(bytes, at, end, part, 0, part.length);
  }

  String decode(byte[] bytes) {
    int start = byteOrderMark ? mark(charset).length : 0;
    int end = bytes.length - (finalCtrlZ ? CTRL_Z.getBytes(charset).length : 0);
    String text = new String(bytes, start, Math.max(0, end - start), charset);
    if (charset.equals(ISO_8859_1)) {
      for (int i = 0; i < WINDOWS_1252.length(); i++) {
        text = text.replace((char) (0x80 + i), WINDOWS_1252.charAt(i));
      }
    }
    return text;
  }

  byte[] encode(String text) {
    if (charset.equals(ISO_8859_1)) {
      for (int i = 0; i < WINDOWS_1252.length(); i++) {
        text = text.replace(WINDOWS_1252.charAt(i), (char) (0x80 + i));
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (byteOrderMark) {
      bytes.writeBytes(mark(charset));
    }
    bytes.writeBytes((finalCtrlZ ? text + CTRL_Z : text).getBytes(charset));
    return bytes.toByteArray();
  }
}

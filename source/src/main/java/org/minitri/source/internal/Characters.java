package org.minitri.source.internal;

import java.util.Locale;

/** Makes any text safe to show on a terminal, and measures it there. */
public final class Characters {
  /** The first and last code point of each block that terminals draw two cells wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x2705, 0x2705, 0x274C, 0x274C, 0x2B50, 0x2B50, 0x2E80, 0x303E,
    0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6,
    0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private Characters() {}

  /** Returns the text with each control or invisible character spelt like {@code <U+001B>}. */
  public static String escape(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (isInvisible(c)) {
        shown.append('<').append(number(c)).append('>');
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  /** Returns a text, or if it is longer than a limit its start and {@code ...}. */
  public static String abridge(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    boolean splitsAPair = Character.isHighSurrogate(text.charAt(limit - 1));
    return text.substring(0, splitsAPair ? limit - 1 : limit) + "...";
  }

  /** Returns a character's Unicode number, such as {@code U+2013}. */
  public static String number(int codePoint) {
    String digits = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    return "U+" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  private static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> codePoint == 0xFFFE || codePoint == 0xFFFF;
    };
  }

  /** Returns the number of terminal cells that an {@linkplain #escape escaped} text takes. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && WIDE[i] <= codePoint; i += 2) {
      if (codePoint <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}

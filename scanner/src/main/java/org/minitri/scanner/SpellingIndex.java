package org.minitri.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Finds the code of a stretch of ASCII text without making a string of it. The keywords are in it
 * from the start, so one look-up both tells a keyword from a name and shares the name's string.
 */
final class SpellingIndex {
  static final int UNKNOWN = -1;

  /** Up to this length, a text is its own key. */
  private static final int KEY_LENGTH = 16;

  /** A slot holds the two halves of a key, and a code. The first is 0 if it is free. */
  private static final int SLOT = 4;

  /** At {@code 8 + n}, the mask that keeps the first {@code n} characters of a {@code long}. */
  private static final long[] MASKS = new long[32];

  static {
    for (int n = 1; 8 + n < MASKS.length; n++) {
      MASKS[8 + n] = MASKS[7 + n] << 8 | 0xFF;
    }
  }

  private final Spellings spellings;
  private final ByteBuffer text;

  /** A hash table with linear probing, at most a quarter full. */
  private long[] slots;

  private int used;

  /** Makes an empty index of a text. */
  SpellingIndex(byte[] text) {
    this(text, new Spellings(new String[0], new int[0]), new long[256 * SLOT], 0);
  }

  private SpellingIndex(byte[] text, Spellings spellings, long[] slots, int used) {
    this.text = ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN);
    this.spellings = spellings;
    this.slots = slots;
    this.used = used;
  }

  /** Returns an index of another text, which starts with all that this one knows. */
  SpellingIndex copyFor(byte[] other) {
    return new SpellingIndex(
        other, new Spellings(spellings.texts(), spellings.lengths()), slots.clone(), used);
  }

  Spellings spellings() {
    return spellings;
  }

  /** Returns the code of {@code text[start..end)}, or {@link #UNKNOWN}. */
  int find(int start, int end) {
    long low = low(start, end);
    long high = high(start, end);
    for (int slot = home(low, high); slots[slot] != 0; slot = after(slot)) {
      int code = (int) slots[slot + 2];
      if (slots[slot] == low
          && slots[slot + 1] == high
          && (high >= 0 || isSpelt(code, start, end))) {
        return code;
      }
    }
    return UNKNOWN;
  }

  /** Returns the code of {@code text[start..end)}, entering it as a {@code kind} if it is new. */
  int codeOf(int start, int end, TokenKind kind) {
    int code = find(start, end);
    if (code == UNKNOWN) {
      code =
          spellings.add(
              kind, new String(text.array(), start, end - start, ISO_8859_1), end - start);
      enter(low(start, end), high(start, end), code);
      if (++used * 4 * SLOT > slots.length) {
        grow();
      }
    }
    return code;
  }

  private long low(int start, int end) {
    return eightFrom(start) & MASKS[8 + Math.min(end - start, 8)];
  }

  /** Returns the second eight characters, or for a longer text a hash, which is negative. */
  private long high(int start, int end) {
    if (end - start <= KEY_LENGTH) {
      return eightFrom(start + 8) & MASKS[end - start];
    }
    long hash = 0;
    for (int i = start + 8; i < end; i++) {
      hash = hash * 131 + text.get(i);
    }
    return hash | Long.MIN_VALUE;
  }

  private long eightFrom(int start) {
    if (start + 8 <= text.limit()) {
      return text.getLong(start);
    }
    long characters = 0;
    for (int i = text.limit() - 1; i >= start; i--) {
      characters = characters << 8 | (text.get(i) & 0xFF);
    }
    return characters;
  }

  private boolean isSpelt(int code, int start, int end) {
    String known = spellings.text(code);
    int same = 0;
    while (same < Math.min(known.length(), end - start)
        && known.charAt(same) == text.get(start + same)) {
      same++;
    }
    return same == known.length() && same == end - start;
  }

  private int home(long low, long high) {
    return (int)
            (((low + 31 * high) * 0x9E3779B97F4A7C15L)
                >>> Long.numberOfLeadingZeros(slots.length - 1L))
        & -SLOT;
  }

  private int after(int slot) {
    return (slot + SLOT) & (slots.length - 1);
  }

  private void enter(long low, long high, long code) {
    int slot = home(low, high);
    while (slots[slot] != 0) {
      slot = after(slot);
    }
    slots[slot] = low;
    slots[slot + 1] = high;
    slots[slot + 2] = code;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (int slot = 0; slot < old.length; slot += SLOT) {
      if (old[slot] != 0) {
        enter(old[slot], old[slot + 1], old[slot + 2]);
      }
    }
  }
}

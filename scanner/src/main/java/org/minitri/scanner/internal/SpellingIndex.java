package org.minitri.scanner.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Finds the code of a stretch of ASCII text without making a string of it. The keywords are in it
 * from the start, so one look-up both tells a keyword from a name and shares the name's string.
 */
public final class SpellingIndex {
  static final long UNKNOWN = -1;

  /** Up to this length, a text is its own key. */
  private static final int KEY_LENGTH = 16;

  /**
   * The table has at least so many slots for each entry, because a collision is a costly branch.
   */
  private static final int SPARSENESS = 8;

  /** An entry is the two halves of a key, and a code. */
  private static final int ENTRY = 3;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** At {@code 8 + n}, the mask that keeps the first {@code n} characters of a {@code long}. */
  private static final long[] MASKS = new long[32];

  static {
    for (int n = 1; 8 + n < MASKS.length; n++) {
      MASKS[8 + n] = MASKS[7 + n] << 8 | 0xFF;
    }
  }

  private final Spellings spellings;

  /** The entries, one after another. The first is unused. */
  private long[] entries;

  private int entriesEnd;

  /** A hash table with linear probing. A slot holds the index of an entry, or 0. */
  private int[] slots;

  /** Returns an index of a language's keywords and marks, as far as they are ASCII. */
  public static SpellingIndex ofFixedSpellings(Vocabulary vocabulary) {
    SpellingIndex index = new SpellingIndex();
    for (int terminal = 0; terminal < vocabulary.size(); terminal++) {
      TokenType type = vocabulary.type(terminal);
      byte[] text = type.symbol().getBytes(UTF_8);
      if (type.hasFixedSpelling()
          && vocabulary.has(terminal)
          && text.length == type.symbol().length()) {
        index.codeOf(text, 0, text.length, terminal);
      }
    }
    return index;
  }

  private SpellingIndex() {
    spellings = new Spellings(new String[0], new int[0]);
    entries = new long[64 * ENTRY];
    entriesEnd = ENTRY;
    slots = new int[64 * SPARSENESS];
  }

  /** Makes an index that starts with all that another index knows. */
  SpellingIndex(SpellingIndex known) {
    spellings = new Spellings(known.spellings.texts(), known.spellings.lengths());
    entries = known.entries.clone();
    entriesEnd = known.entriesEnd;
    slots = known.slots.clone();
  }

  Spellings spellings() {
    return spellings;
  }

  /** Returns the code of {@code text[start..end)}, or {@link #UNKNOWN}. */
  long find(byte[] text, int start, int end) {
    long low = low(text, start, end);
    long high = high(text, start, end);
    for (int slot = home(low, high); slots[slot] != 0; slot = after(slot)) {
      int entry = slots[slot];
      long code = entries[entry + 2];
      if (entries[entry] == low
          && entries[entry + 1] == high
          && (high >= 0 || isSpelt(code, text, start, end))) {
        return code;
      }
    }
    return UNKNOWN;
  }

  /** Returns the code of {@code text[start..end)}, entering it as {@code terminal} if it is new. */
  long codeOf(byte[] text, int start, int end, int terminal) {
    long code = find(text, start, end);
    return code == UNKNOWN ? add(text, start, end, terminal) : code;
  }

  private long add(byte[] text, int start, int end, int terminal) {
    long code =
        spellings.add(terminal, new String(text, start, end - start, ISO_8859_1), end - start);
    entries[entriesEnd] = low(text, start, end);
    entries[entriesEnd + 1] = high(text, start, end);
    entries[entriesEnd + 2] = code;
    enter(entriesEnd);
    entriesEnd += ENTRY;
    if (entriesEnd == entries.length) {
      grow();
    }
    return code;
  }

  private static long low(byte[] text, int start, int end) {
    return eightFrom(text, start) & MASKS[8 + Math.min(end - start, 8)];
  }

  /** Returns the second eight characters, or for a longer text a hash, which is negative. */
  private static long high(byte[] text, int start, int end) {
    if (end - start <= KEY_LENGTH) {
      return eightFrom(text, start + 8) & MASKS[end - start];
    }
    long hash = 0;
    for (int i = start + 8; i < end; i++) {
      hash = hash * 131 + text[i];
    }
    return hash | Long.MIN_VALUE;
  }

  private static long eightFrom(byte[] text, int start) {
    if (start + 8 <= text.length) {
      return (long) EIGHT_BYTES.get(text, start);
    }
    long characters = 0;
    for (int i = text.length - 1; i >= start; i--) {
      characters = characters << 8 | (text[i] & 0xFF);
    }
    return characters;
  }

  private boolean isSpelt(long code, byte[] text, int start, int end) {
    String known = spellings.text(code);
    int same = 0;
    while (same < Math.min(known.length(), end - start)
        && known.charAt(same) == text[start + same]) {
      same++;
    }
    return same == known.length() && same == end - start;
  }

  private int home(long low, long high) {
    return (int)
        (((low + 31 * high) * 0x9E3779B97F4A7C15L)
            >>> Long.numberOfLeadingZeros(slots.length - 1L));
  }

  private int after(int slot) {
    return (slot + 1) & (slots.length - 1);
  }

  private void enter(int entry) {
    int slot = home(entries[entry], entries[entry + 1]);
    while (slots[slot] != 0) {
      slot = after(slot);
    }
    slots[slot] = entry;
  }

  /** The oldest entries, the keywords, are entered first again, and so are found at once. */
  private void grow() {
    entries = Arrays.copyOf(entries, 2 * entries.length);
    slots = new int[2 * slots.length];
    for (int entry = ENTRY; entry < entriesEnd; entry += ENTRY) {
      enter(entry);
    }
  }
}

package org.minitri.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/**
 * Finds the code of a stretch of ASCII text without making a string of it. The keywords are in it
 * from the start, so one look-up both tells a keyword from a name and shares the name's string.
 */
final class SpellingIndex {
  /** Up to this length, different texts have different keys, so they need not be compared. */
  private static final int EXACT_LENGTH = 9;

  private final Spellings spellings;

  // A hash table with linear probing. A key of 0 marks a free slot.
  private long[] keys;
  private int[] codes;
  private int used;

  SpellingIndex() {
    spellings = new Spellings(new String[0], new int[0]);
    keys = new long[128];
    codes = new int[128];
  }

  SpellingIndex(SpellingIndex original) {
    spellings = new Spellings(original.spellings.texts(), original.spellings.lengths());
    keys = original.keys.clone();
    codes = original.codes.clone();
    used = original.used;
  }

  Spellings spellings() {
    return spellings;
  }

  /** Returns the code of {@code text[start..end)}, entering it as a {@code kind} if it is new. */
  int codeOf(byte[] text, int start, int end, TokenKind kind) {
    long key = 0;
    for (int i = start; i < end; i++) {
      key = key * 131 + text[i];
    }
    if (end - start > EXACT_LENGTH) {
      key = key << 2 | 1;
    }
    int slot = slotOf(key);
    for (; keys[slot] != 0; slot = (slot + 1) & (keys.length - 1)) {
      if (keys[slot] == key && isSpelt(codes[slot], text, start, end)) {
        return codes[slot];
      }
    }
    int code = spellings.add(kind, new String(text, start, end - start, ISO_8859_1), end - start);
    keys[slot] = key;
    codes[slot] = code;
    if (++used * 2 > keys.length) {
      grow();
    }
    return code;
  }

  private boolean isSpelt(int code, byte[] text, int start, int end) {
    if (spellings.length(code) != end - start) {
      return false;
    }
    if (end - start > EXACT_LENGTH) {
      String known = spellings.text(code);
      for (int i = start; i < end; i++) {
        if (known.charAt(i - start) != text[i]) {
          return false;
        }
      }
    }
    return true;
  }

  private int slotOf(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> 36) & (keys.length - 1);
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldCodes = codes;
    keys = new long[2 * oldKeys.length];
    codes = new int[2 * oldKeys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != 0) {
        int slot = slotOf(oldKeys[i]);
        while (keys[slot] != 0) {
          slot = (slot + 1) & (keys.length - 1);
        }
        keys[slot] = oldKeys[i];
        codes[slot] = oldCodes[i];
      }
    }
  }
}

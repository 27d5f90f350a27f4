package org.minitri.grammar.language;

/** A hash table without an object for each entry, of which a comparison makes a million. */
final class LongToIntMap {
  static final int ABSENT = -1;

  private long[] keys = new long[1024];

  /** Each value plus one, so that a free slot holds zero. */
  private int[] values = new int[keys.length];

  private int size;

  int get(long key) {
    return values[slot(key)] - 1;
  }

  /** Adds a key that is absent, with a value that is not negative. */
  void put(long key, int value) {
    if (2 * ++size > keys.length) {
      grow();
    }
    int slot = slot(key);
    keys[slot] = key;
    values[slot] = value + 1;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (values[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != 0) {
        int slot = slot(oldKeys[i]);
        keys[slot] = oldKeys[i];
        values[slot] = oldValues[i];
      }
    }
  }
}

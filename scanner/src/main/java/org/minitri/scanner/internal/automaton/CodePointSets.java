package org.minitri.scanner.internal.automaton;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets of Unicode characters: what one class, escape or letter of a pattern can match. */
final class CodePointSets {
  private static final int COUNT = Character.MAX_CODE_POINT + 1;
  private static final int LOW_SURROGATES = 1024;

  private CodePointSets() {}

  /** Takes the first and the last character of each range. */
  static BitSet ofRanges(String ranges) {
    BitSet set = new BitSet();
    for (int i = 0; i < ranges.length(); i += 2) {
      set.set(ranges.charAt(i), ranges.charAt(i + 1) + 1);
    }
    return set;
  }

  static BitSet of(int codePoint) {
    BitSet set = new BitSet();
    set.set(codePoint);
    return set;
  }

  static BitSet complement(BitSet set) {
    BitSet others = (BitSet) set.clone();
    others.flip(0, COUNT);
    return others;
  }

  /** Adds the other case of each ASCII letter, as Java's {@code (?i)} does. */
  static BitSet inBothCases(BitSet set) {
    BitSet both = (BitSet) set.clone();
    for (char lower = 'a', upper = 'A'; lower <= 'z'; lower++, upper++) {
      if (set.get(lower) || set.get(upper)) {
        both.set(lower);
        both.set(upper);
      }
    }
    return both;
  }

  /** Asks Java about every character. It is slow, and serves the rare forms: {@code \p{L}}. */
  static BitSet matchedBy(String characterClass) {
    StringBuilder all = new StringBuilder(2 * COUNT);
    for (int codePoint = 0; codePoint < COUNT; codePoint++) {
      if (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE) {
        all.appendCodePoint(codePoint);
      }
    }
    BitSet set = new BitSet();
    for (Matcher range = Pattern.compile(characterClass + "+").matcher(all); range.find(); ) {
      set.set(all.codePointAt(range.start()), all.codePointBefore(range.end()) + 1);
    }
    return set;
  }

  /** Returns an automaton for one character of a set, which in UTF-16 may be a surrogate pair. */
  static Automaton toAutomaton(BitSet set) {
    State start = new State();
    State end = new State();
    end.setAccept(true);
    addRanges(start, set.get(0, Character.MIN_SURROGATE), 0, end);
    int afterSurrogates = Character.MAX_SURROGATE + 1;
    int firstPair = Character.MIN_SUPPLEMENTARY_CODE_POINT;
    addRanges(start, set.get(afterSurrogates, firstPair), afterSurrogates, end);

    Map<BitSet, BitSet> highsByLows = new LinkedHashMap<>();
    if (set.nextClearBit(firstPair) == COUNT) {
      highsByLows.put(set.get(firstPair, firstPair + LOW_SURROGATES), ofRanges("\0\u03FF"));
    } else {
      for (int high = 0; firstPair + high * LOW_SURROGATES < set.length(); high++) {
        int from = firstPair + high * LOW_SURROGATES;
        BitSet lows = set.get(from, from + LOW_SURROGATES);
        if (!lows.isEmpty()) {
          highsByLows.computeIfAbsent(lows, unused -> new BitSet()).set(high);
        }
      }
    }
    for (Map.Entry<BitSet, BitSet> pairs : highsByLows.entrySet()) {
      State between = new State();
      addRanges(start, pairs.getValue(), Character.MIN_HIGH_SURROGATE, between);
      addRanges(between, pairs.getKey(), Character.MIN_LOW_SURROGATE, end);
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(start);
    return automaton;
  }

  private static void addRanges(State from, BitSet set, int base, State to) {
    for (int first = set.nextSetBit(0); first >= 0; ) {
      int after = set.nextClearBit(first);
      from.addTransition(new Transition((char) (base + first), (char) (base + after - 1), to));
      first = set.nextSetBit(after);
    }
  }
}

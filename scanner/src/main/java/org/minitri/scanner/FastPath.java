package org.minitri.scanner;

import static org.minitri.scanner.CharacterClasses.DIGIT;
import static org.minitri.scanner.CharacterClasses.LETTER;

import org.jspecify.annotations.Nullable;
import org.minitri.scanner.internal.ScannedText;

/**
 * Runs ahead of {@link Scanner}, for speed alone. A finite automaton cuts the text into pieces that
 * are likely to be tokens, and a piece whose spelling has been met before is not scanned again. The
 * automaton takes no branch that depends on the text: a processor loses more time on guessing where
 * a word ends than on reading it.
 */
final class FastPath {
  /** How much text is cut up at a time. */
  private static final int STRETCH = 256;

  /** From {@link #WORD} on, the automaton is inside a piece. */
  private enum State {
    BLANK,
    COMMENT,
    WORD,
    OPERATOR,
    LONG_MARK,
    AFTER_QUOTE,
    BEFORE_QUOTE,
    COMPLETE
  }

  private static final int FIELD = 8;
  private static final int STATE_BITS = 6;

  /**
   * For each character, a {@code long} with a field for each state. Its low bits are the next
   * state, as the position of that state's field. The two above them say how many pieces end or
   * start just before the character.
   */
  private final long[] moves = new long[256];

  private final CharacterClasses classes;

  FastPath(CharacterClasses classes) {
    this.classes = classes;
    State[] states = State.values();
    for (int c = 0; c <= 0x80; c++) {
      State first = start((byte) c);
      for (State state : states) {
        State next = goOn(state, (byte) c);
        long cuts = next == null ? inPiece(state) + inPiece(first) : 0;
        long target = (next == null ? first : next).ordinal();
        moves[c] |= (cuts << STATE_BITS | FIELD * target) << (FIELD * state.ordinal());
      }
    }
  }

  private static long inPiece(State state) {
    return state.ordinal() >= State.WORD.ordinal() ? 1 : 0;
  }

  /** Returns the state after the first character of a piece, a blank or a comment. */
  private State start(byte c) {
    return switch (classes.of(c)) {
      case CharacterClasses.BLANK -> State.BLANK;
      case CharacterClasses.COMMENT -> State.COMMENT;
      case LETTER, DIGIT -> State.WORD;
      case CharacterClasses.OPERATOR ->
          classes.hasLongOperators() ? State.OPERATOR : State.COMPLETE;
      case CharacterClasses.QUOTE -> State.AFTER_QUOTE;
      default -> isInLongMark(c, true) ? State.LONG_MARK : State.COMPLETE;
    };
  }

  /** Returns the state after a further character, or null if that starts something new. */
  private @Nullable State goOn(State state, byte c) {
    boolean inLine = c != '\n' && c != '\r';
    return switch (state) {
      case COMMENT -> inLine ? state : null;
      case WORD -> classes.of(c) >= DIGIT ? state : null;
      case OPERATOR -> classes.of(c) == CharacterClasses.OPERATOR ? state : null;
      case LONG_MARK -> isInLongMark(c, false) ? state : null;
      case AFTER_QUOTE -> inLine ? State.BEFORE_QUOTE : null;
      case BEFORE_QUOTE -> c == '\'' ? State.COMPLETE : null;
      case BLANK, COMPLETE -> null;
    };
  }

  /** Tells whether a mark of several characters has this one as its first, or as a later one. */
  private boolean isInLongMark(byte c, boolean first) {
    for (TokenKind mark : classes.marksLongestFirst()) {
      String spelling = mark.symbol();
      if (spelling.length() > 1 && (first ? spelling.charAt(0) == c : spelling.indexOf(c, 1) > 0)) {
        return true;
      }
    }
    return false;
  }

  /** Scans a whole text. */
  void scan(ScannedText text, Scanner scanner) {
    int length = text.bytes().length;
    int[] bounds = new int[2 * Math.min(length, STRETCH) + 2];
    int at = 0;
    while (at < length) {
      at = scanStretch(text, scanner, at, bounds);
    }
  }

  /** Takes the pieces that are known tokens as they are, and has the scanner read the others. */
  private int scanStretch(ScannedText text, Scanner scanner, int from, int[] bounds) {
    int length = text.bytes().length;
    int found = split(text.bytes(), from, Math.min(length, from + STRETCH), bounds) & ~1;
    if (found == 0) {
      return scanner.scanUpTo(from, Math.min(length, from + STRETCH));
    }
    for (int i = text.addKnown(bounds, 0, found);
        i < found;
        i = text.addKnown(bounds, i + 2, found)) {
      int end = scanner.scanToken(bounds[i]);
      if (end != bounds[i + 1]) {
        // Where one piece was wrong, so may the next be: cutting again at once would be in vain.
        return scanner.scanUpTo(end, Math.min(length, bounds[i + 1] + STRETCH / 4));
      }
    }
    return bounds[found - 1];
  }

  /**
   * Writes the start and the end of each piece of {@code text[from..to)} to {@code bounds}, and
   * returns how many offsets that is. A piece that is cut off has only its start.
   */
  private int split(byte[] text, int from, int to, int[] bounds) {
    long state = 0;
    int count = 0;
    for (int at = from; at < to; at++) {
      state = moves[text[at] & 0xFF] >>> state; // A shift reads only six bits of its distance.
      bounds[count] = at;
      bounds[count + 1] = at;
      count += ((int) state >>> STATE_BITS) & 3;
    }
    return count;
  }
}

package org.minitri.scanner;

import static org.minitri.scanner.Lexicon.DIGIT;
import static org.minitri.scanner.Lexicon.LETTER;

import org.jspecify.annotations.Nullable;

/**
 * A finite automaton that cuts text into the pieces that are likely to be tokens. It is there for
 * speed: it takes no branch that depends on the text, and a processor loses more time on guessing
 * where a word ends than on reading it. {@link Scanner} takes a piece as it is only if it has met
 * that spelling before.
 */
final class Splitter {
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

  private final Lexicon lexicon;

  Splitter(Lexicon lexicon) {
    this.lexicon = lexicon;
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
    return switch (lexicon.classOf(c)) {
      case Lexicon.BLANK -> State.BLANK;
      case Lexicon.COMMENT -> State.COMMENT;
      case LETTER, DIGIT -> State.WORD;
      case Lexicon.OPERATOR -> lexicon.hasLongOperators() ? State.OPERATOR : State.COMPLETE;
      case Lexicon.QUOTE -> State.AFTER_QUOTE;
      default -> lexicon.startsLongMark(c) ? State.LONG_MARK : State.COMPLETE;
    };
  }

  /** Returns the state after a further character, or null if that starts something new. */
  private @Nullable State goOn(State state, byte c) {
    boolean inLine = c != '\n' && c != '\r';
    return switch (state) {
      case COMMENT -> inLine ? state : null;
      case WORD -> lexicon.classOf(c) >= DIGIT ? state : null;

      case OPERATOR -> lexicon.classOf(c) == Lexicon.OPERATOR ? state : null;
      case LONG_MARK -> lexicon.continuesLongMark(c) ? state : null;
      case AFTER_QUOTE -> inLine ? State.BEFORE_QUOTE : null;
      case BEFORE_QUOTE -> c == '\'' ? State.COMPLETE : null;
      case BLANK, COMPLETE -> null;
    };
  }

  /**
   * Writes the start and the end of each piece of {@code text[from..to)} to {@code bounds}, and
   * returns how many offsets that is. A piece that is cut off has only its start.
   */
  int split(byte[] text, int from, int to, int[] bounds) {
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

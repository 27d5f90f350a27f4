package org.minitri.scanner.internal.automaton;

import static org.minitri.scanner.internal.automaton.TokenAutomaton.DEAD;
import static org.minitri.scanner.internal.automaton.TokenAutomaton.LINE_COMMENT;
import static org.minitri.scanner.internal.automaton.TokenAutomaton.NO_TOKEN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.scanner.internal.ScannedText;

/**
 * Scans one text by running a {@link TokenAutomaton} for the longest match.
 *
 * <p>A run that reads far and finds nothing, as in a string that is never closed, could be repeated
 * from each later character. So such runs remember where they have been, and the next one stops
 * there. This is Reps's way to make "maximal munch" linear, at every {@value #CHECKPOINT}th
 * character only.
 */
final class AutomatonScanner {
  private static final int CHECKPOINT = 128;

  private final TokenAutomaton automaton;
  private final List<CommentForm> blockComments;
  private final int illegal;
  private final ScannedText text;
  private final byte[] bytes;

  /** Pairs of an offset and a state from which no token ends. */
  private final Set<Long> deadEnds = new HashSet<>();

  // The longest match of the last run.
  private int matched;
  private int matchEnd;

  /** How far the last run without a match has read. */
  private int runEnd;

  AutomatonScanner(
      TokenAutomaton automaton, List<CommentForm> blockComments, int illegal, ScannedText text) {
    this.automaton = automaton;
    this.blockComments = blockComments;
    this.illegal = illegal;
    this.text = text;
    this.bytes = text.bytes();
  }

  void scanAll() {
    int at = 0;
    while (at < bytes.length) {
      at = isBlank(bytes[at]) ? at + 1 : scanToken(at);
    }
  }

  private static boolean isBlank(byte c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** Scans one token or comment, and returns its end. */
  private int scanToken(int start) {
    run(start);
    int end = blockComments.isEmpty() ? start : skipBlockComment(start);
    if (end > start) {
      return end;
    }
    return switch (matched) {
      case NO_TOKEN -> text.skipUnexpected(start, endOfUnclosedLiteral(start));
      case LINE_COMMENT -> matchEnd;
      default -> text.add(matched, start, matchEnd);
    };
  }

  /** Mostly a token is short, and ends right where the automaton can go no further. */
  private void run(int start) {
    int state = automaton.start();
    int limit = Math.min(bytes.length, start + CHECKPOINT);
    int at = start;
    for (int next; at < limit && (next = automaton.next(state, characterAt(at))) != DEAD; at++) {
      state = next;
    }
    matched = automaton.accepted(state);
    matchEnd = at;
    if (at == limit || matched == NO_TOKEN) {
      runWithMemory(start);
    }
  }

  private void runWithMemory(int start) {
    matched = NO_TOKEN;
    matchEnd = start;
    List<Long> sinceMatch = new ArrayList<>();
    int state = automaton.start();
    for (int at = start; at < bytes.length && state != DEAD; at++) {
      if (at % CHECKPOINT == 0 && at - start >= CHECKPOINT) {
        long place = (long) automaton.numberOf(state) * bytes.length + at;
        if (deadEnds.contains(place)) {
          break;
        }
        sinceMatch.add(place);
      }
      state = automaton.next(state, characterAt(at));
      runEnd = state == DEAD ? at : at + 1;
      if (automaton.accepted(state) != NO_TOKEN) {
        matched = automaton.accepted(state);
        matchEnd = at + 1;
        sinceMatch.clear();
      }
    }
    deadEnds.addAll(sinceMatch);
  }

  /**
   * A string that is still open at the end of its line is one illegal token, lest its words be read
   * as code. A quote with no more than one character after it is no string.
   */
  private int endOfUnclosedLiteral(int start) {
    int end = start;
    while (end < runEnd && !text.isLineEnd(end)) {
      end++;
    }
    boolean isString = text.isLineEnd(end) && text.characters().codePointCount(start, end) > 2;
    while (isString && isBlank(bytes[end - 1])) {
      end--;
    }
    return isString ? end : start + 1;
  }

  private char characterAt(int at) {
    return bytes[at] >= 0 ? (char) bytes[at] : text.characters().charAt(at);
  }

  /**
   * Returns the end of a comment between marks that is as long as the match, or else the start. One
   * that is never closed is an illegal token, which takes the rest of the text.
   */
  private int skipBlockComment(int start) {
    for (CommentForm form : blockComments) {
      if (isAt(form.opener(), start) && !isOutdoneByLineComment(form, start)) {
        int end = endOf(form, start);
        if (end < 0) {
          return text.add(
              illegal, start, start + text.characters().substring(start).stripTrailing().length());
        }
        return end >= matchEnd ? end : start;
      }
    }
    return start;
  }

  /** With {@code "/"} and {@code "//"} as openers, the longer one says which comment this is. */
  private boolean isOutdoneByLineComment(CommentForm form, int start) {
    if (matched != LINE_COMMENT) {
      return false;
    }
    int state = automaton.start();
    for (int i = 0; i < form.opener().length(); i++) {
      state = automaton.next(state, characterAt(start + i));
    }
    return automaton.accepted(state) != LINE_COMMENT;
  }

  private int endOf(CommentForm form, int start) {
    int depth = 1;
    int at = start + form.opener().length();
    while (depth > 0 && at < bytes.length) {
      if (isAt(form.closer(), at)) {
        depth--;
        at += form.closer().length();
      } else if (form.nested() && isAt(form.opener(), at)) {
        depth++;
        at += form.opener().length();
      } else {
        at++;
      }
    }
    return depth == 0 ? at : -1;
  }

  private boolean isAt(String mark, int at) {
    int same = 0;
    while (same < mark.length()
        && at + same < bytes.length
        && characterAt(at + same) == mark.charAt(same)) {
      same++;
    }
    return same == mark.length();
  }
}

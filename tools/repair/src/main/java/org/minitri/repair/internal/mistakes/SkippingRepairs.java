package org.minitri.repair.internal.mistakes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.minitri.grammar.internal.table.Row;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;
import org.minitri.repair.internal.search.ErrorSite;
import org.minitri.repair.internal.search.ParseStack;
import org.minitri.repair.internal.search.Repair;
import org.minitri.repair.internal.search.Repair.Cause;

/** Proposes passing over text: a construct that the language lacks, or what nothing explains. */
final class SkippingRepairs {
  /** The cost of a construct that starts with one of the {@link ForeignKeywords}. */
  private static final int FOREIGN_CONSTRUCT = 65;

  /** The cost of one that starts with any other word that the program does not use as a name. */
  private static final int UNKNOWN_CONSTRUCT = 110;

  /** The cost of one whose body could be checked instead, because advice has a reading of it. */
  private static final int READABLE_CONSTRUCT = 160;

  /** What it adds to take a closer for the construct's, although the indentation does not agree. */
  private static final int FLAT_BODY = 60;

  /** The cost of an unclosed string or comment, with all that it has swallowed. */
  private static final int UNFINISHED_TOKEN = 50;

  private static final int STRAY_TOKENS = 160;
  private static final int UNFINISHED_PHRASE = 200;
  private static final int UNREADABLE_LINE = 230;
  private static final int FURTHER_LINE = 60;

  /** How many tokens before the error a construct or a line may start. */
  private static final int BACK = 60;

  /** The most tokens that are given up at once beyond a line, without a word to blame. */
  private static final int LONGEST_UNREADABLE = 100;

  /** The most symbols that are finished off for the parse to resume. */
  private static final int MOST_ABANDONED = 8;

  private final Candidates candidates;
  private final ErrorSite site;
  private final ProgramText text;
  private final TokenRoles roles;

  SkippingRepairs(Candidates candidates) {
    this.candidates = candidates;
    this.site = candidates.site;
    this.text = candidates.text;
    this.roles = text.roles;
  }

  void propose() {
    int error = site.error();
    int lineStart = text.firstOnLine(error, site.back(BACK));
    for (int token = Math.min(lineStart, site.back(1)); token <= error; token++) {
      if (text.isName(token)) {
        unknownConstruct(token);
      }
    }
    if (error < text.last()) {
      int lineEnd =
          text.firstOnNextLine(error, Math.min(text.last(), error + ConstructExtent.LONGEST));
      resumptions(lineEnd);
      unreadableLine(lineStart, lineEnd);
    }
  }

  private void unknownConstruct(int start) {
    String word = text.spelling(start);
    boolean isForeign = ForeignKeywords.has(word);
    boolean leads =
        text.startsLine(start) || text.isKeyword(start - 1) || text.isSeparator(start - 1);
    boolean isUnknown = leads && word.length() > 1 && !text.names.isCalled(word);
    // After a word of another language, "(x)" may pass for arguments.
    boolean isNear = start >= site.error() - 1 || (isForeign && leads);
    if (!(isForeign || isUnknown) || !isNear || text.names.isDeclaredOrAssigned(word)) {
      return;
    }
    Row phrase = site.stackAt(start).phrase();
    if (phrase == null || candidates.hasObviousRespellingAt(start)) {
      return;
    }
    int cost =
        candidates.hasConstructAt(start)
            ? READABLE_CONSTRUCT
            : isForeign && !text.names.isCalled(word) ? FOREIGN_CONSTRUCT : UNKNOWN_CONSTRUCT;
    for (int end : ConstructExtent.ends(text, start, ConstructExtent.LONGEST)) {
      passOver(Cause.UNKNOWN_CONSTRUCT, start, end, cost);
    }
    if (!text.isSeparator(start + 1) && (isForeign || text.startsLine(start + 1))) {
      ConstructExtent.endOfFlatBody(text, start)
          .ifPresent(end -> passOver(Cause.UNKNOWN_CONSTRUCT, start, end, cost + FLAT_BODY));
    }
  }

  /**
   * Proposes panic mode within the error's line: drop tokens up to one that something open takes,
   * and finish off what is open inside that.
   */
  private void resumptions(int lineEnd) {
    int error = site.error();
    List<Integer> finishing = new ArrayList<>();
    ParseStack stack = site.stackAt(error);
    for (int abandoned = 0; abandoned <= MOST_ABANDONED; abandoned++) {
      BitSet expected = stack.expected();
      int[] resumptions =
          IntStream.rangeClosed(error + 1, lineEnd)
              .filter(token -> expected.get(text.terminal(token)))
              .limit(Repair.CONFIRMING_TOKENS)
              .toArray();
      for (int token : resumptions) {
        int dropped = Math.min(token - error, 10);
        if (token == error + 1 && text.isUnfinished(error)) {
          int cost = UNFINISHED_TOKEN + abandoned;
          candidates.addTerminals(Cause.UNREADABLE, error, token, finishing, cost);
        } else if (finishing.isEmpty()) {
          candidates.add(Cause.EXTRA, error, token, List.of(), STRAY_TOKENS + 5 * dropped);
        } else {
          int cost = UNFINISHED_PHRASE + 5 * abandoned + 2 * dropped;
          candidates.addTerminals(Cause.UNREADABLE, error, token, finishing, cost);
        }
      }
      if (stack.required().isAtEnd()) {
        return;
      }
      finishing.addAll(stack.required().shortest());
      stack = stack.required().rest();
    }
  }

  /** Proposes giving up the error's line, or the construct that starts on it. */
  private void unreadableLine(int start, int end) {
    if (text.isSeparator(end - 1)) {
      passOver(Cause.UNREADABLE, start, end - 1, UNREADABLE_LINE);
    }
    passOver(Cause.UNREADABLE, start, end, UNREADABLE_LINE);
    for (int further : ConstructExtent.ends(text, start, LONGEST_UNREADABLE)) {
      int lines = text.line(further - 1) - text.line(start);
      passOver(Cause.UNREADABLE, start, further, UNREADABLE_LINE + FURTHER_LINE * lines);
    }
  }

  /** A phrase stands in for the text if one can, and becomes an error node. */
  private void passOver(Cause cause, int from, int to, int cost) {
    if (to == from || to < site.error() || (to == site.error() && to > from + 1)) {
      return;
    }
    List<Integer> phrase = site.stackAt(from).samplePhrase(roles.name());
    candidates.addTerminals(cause, from, to, phrase, cost);
    for (int separator : roles.separators()) {
      List<Integer> item = Stream.concat(phrase.stream(), Stream.of(separator)).toList();
      candidates.addTerminals(cause, from, to, item, cost + 1);
    }
    candidates.addTerminals(cause, from, to, List.of(), cost + 2);
    if (text.isSeparator(to)) {
      candidates.addTerminals(cause, from, to + 1, phrase, cost + 3);
      candidates.addTerminals(cause, from, to + 1, List.of(), cost + 4);
    }
  }
}

package org.minitri.grammar.internal.reading.plain;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.source.Span;

/** Tells whether a line without a head goes on with a rule, or is prose. */
final class HeadlessLines {
  private static final Pattern BLANK_LINE = Pattern.compile("(?>\\r\\n|\\r|\\n)\\h*+[\\r\\n]");
  private static final String EXPLANATION =
      "\\(?(?:[Ww]here|[Nn]ote:?|[Hh]ere) [^|]{1,40} (?:is|are|can|may|means|stands|denotes) [^|]+";

  private final String text;
  private final TextCursor cursor;
  private final RuleHeads heads;
  private final boolean quotesTerminals;
  private final ReadingLog log;
  private int endOfLastWord;
  private boolean afterComment;

  /** Whether a line such as <code>Productions = {</code> has opened a brace around the rules. */
  private boolean inBraces;

  HeadlessLines(
      String text, TextCursor cursor, RuleHeads heads, boolean quotesTerminals, ReadingLog log) {
    this.text = text;
    this.cursor = cursor;
    this.heads = heads;
    this.quotesTerminals = quotesTerminals;
    this.log = log;
  }

  void wordTaken() {
    endOfLastWord = cursor.position();
    afterComment = false;
  }

  void commentIf(boolean onItsOwnLine) {
    afterComment |= onItsOwnLine;
  }

  /** A paragraph may start with an arrow too. */
  boolean startsParagraph() {
    return cursor.indent() == 0 && isAfterBlankLine() && heads.isProse(cursor.restOfLine());
  }

  /** Says whether a line without a head belongs to the rule above it. */
  boolean goesOn(OpenRule rule) {
    if ("|∣│｜".indexOf(cursor.current()) >= 0) {
      rule.barStartsLine();
      return true;
    }
    String line = cursor.restOfLine().strip();
    if (line.equals(";") || line.equals(".")) {
      rule.endsOnItsOwnLine();
      return true;
    }
    if (inBraces && line.equals("}") && !rule.isUnfinished()) {
      return false;
    }
    if (line.matches(EXPLANATION)) {
      return false;
    }
    boolean apart = isAfterBlankLine();
    boolean indented = cursor.indent() > rule.indent;
    if (line.matches("[-=_*~+]{4,}+.*")
        || ((apart || !(indented || rule.isUnfinished())) && heads.isProse(line))) {
      return false;
    }
    if (indented || rule.isUnfinished()) {
      rule.continuesAt(cursor.indent());
      return !apart || indented || !rule.isEmpty();
    }
    // The input files of many tools name the start symbol below the rules.
    if (apart
        || afterComment
        || heads.isFirst(line)
        || (rule.endsInSeparator() && quotesTerminals)) {
      return false;
    }
    if (!quotesTerminals || !line.matches(".*[;.]")) {
      doubtJoined(rule);
    }
    return true;
  }

  void doubtJoined(OpenRule rule) {
    log.doubt(
        "joined-line",
        "this line is read as more of the same alternative of " + rule.head().text(),
        here(),
        "start a new alternative with |, a new rule with a head and an arrow, a comment with //; indent a line that goes on");
  }

  boolean isAfterBlankLine() {
    return BLANK_LINE.matcher(text).region(endOfLastWord, cursor.position()).find();
  }

  /** A line that is left out is in doubt if it touches a rule, or has the looks of one. */
  Span skipProse(@Nullable OpenRule open) {
    String line = cursor.restOfLine().strip();
    inBraces = line.endsWith("{") || (inBraces && !line.equals("}"));
    int arrow =
        heads.mainArrow().length() > 1 || heads.mainArrow().matches("[^:=]")
            ? line.indexOf(heads.mainArrow())
            : -1;

    boolean likeRule =
        arrow > 0
            && line.codePoints().anyMatch(Character::isLetter)
            && line.substring(0, arrow).split("\\h+").length <= 3;
    Matcher head = cursor.peek(RuleHeads.HEAD);
    likeRule |= head != null && heads.mayBeUnusedRule(head, line);
    boolean likeMore =
        open != null
            && open.hasMainArrow
            && !line.endsWith(":")
            && (!isAfterBlankLine() || !heads.isProse(line));
    if (likeRule || likeMore) {
      log.doubt(
          "skipped-line",
          "this line is read as prose, and left out",
          here(),
          "a rule has one name before its arrow; indent a line that goes on, and start a remark with //");
    }
    Span skipped = here();
    cursor.skipLine();
    return skipped;
  }

  private Span here() {
    return new Span(
        cursor.position(), cursor.position() + cursor.restOfLine().stripTrailing().length());
  }
}

package org.minitri.grammar.internal.reading.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Span;

/** Skips comments and action marks, and tells them from terminals that start as they do. */
final class Comments {
  private static final String MARK =
      "#(?!(?:include|define|ifn?def|endif|pragma)\\b)[\\p{L}_][\\w-]*+(?:\\([^()\\r\\n]{0,40}+\\))?";

  /** Where no comment would stand: first in an alternative, last on its line, or beside another. */
  private static final String TELLTALE_MARK =
      "(?m)(?:[>=:|→]\\h++"
          + MARK
          + "\\h++\\S|[^\\s#]\\h++"
          + MARK
          + "(?:\\h*+(?:\\||$)|\\h[^#\\r\\n]{0,80}+#\\p{L}))";

  private static final String TERMINAL =
      "#(?:(?<=[^\\s\\h|].)|\\h*+\\||(?:include|define|ifn?def|endif|pragma)\\b)|\\(\\*\\h*+[|)]|//\\h*+(?:\\||(?![^\\r\\n]))";

  /** Words at the end of a line that stand well apart, or in parentheses and like a sentence. */
  private static final String REMARK =
      "(?:(?<=[^\\s>=:|→]\\h{3,99})(?=(?:; )?\\(|[-;<(]*+\\h?\\p{L}++ \\p{Ll})[-;<(]*+\\h?\\(?|; (?=\\p{L}{3,}+ \\p{Ll}{2,}+ \\p{Ll}{2})|(?<=\\h)\\((?=[\\p{L} ]{1,40}? (?:is|are|a|an|the) ))"
          + "(\\p{L}[\\p{L}\\p{N} ,:'-]{3,99}+)[.)]?\\h*+(?![^\\r\\n])";

  private static final Pattern DASH_COMMENT =
      Pattern.compile("(?<=\\h\\h)-- \\p{L}[^|\\r\\n]{0,200}+(?![^\\r\\n])");

  private final String text;
  private final TextCursor cursor;
  private final Set<String> heads;
  private final GrammarLexer lexer;
  private final ReadingLog log;
  private final Notation notation;
  private final @Nullable Pattern actionMark;
  private final int lastClosingStar;
  private final Set<Integer> marginNotes;

  /** No rule starts with a semicolon, so a file that does has its comments marked with one. */
  private final boolean hasSemicolonComments;

  private @Nullable Pattern terminal;
  private @Nullable Pattern remark;
  private @Nullable Pattern action;

  /** The comments that stand in the line of a rule. */
  private final List<Span> trailing = new ArrayList<>();

  Comments(String text, TextCursor cursor, Set<String> heads, Notation notation, ReadingLog log) {
    this.text = text;
    this.cursor = cursor;
    this.heads = heads;
    this.notation = notation;
    this.log = log;
    lexer = new GrammarLexer(cursor, log.diagnostics());
    lastClosingStar = text.lastIndexOf("*)");
    marginNotes = MarginNotes.starts(text);
    hasSemicolonComments = text.startsWith(";");
    actionMark =
        text.contains("#") && Pattern.compile(TELLTALE_MARK).matcher(text).find()
            ? Pattern.compile(MARK)
            : null;
  }

  /** Skips one comment or action mark, if there is one. */
  boolean skip() {
    int start = cursor.position();
    char first = cursor.current();
    boolean inRule = !cursor.atLineStart();
    if (first == '#' && actionMark != null && cursor.indent() > 0 && cursor.skip(actionMark)) {
      log.note("Marks such as #name are actions, and are skipped.");
      return true;
    }
    if (!inRule && hasSemicolonComments && text.startsWith("; ", start) && cursor.indent() == 0) {
      cursor.skipLine();
      return true;
    }
    if (first == '{' && inRule && (skipAction() || skipMarginNote())) {
      return true;
    }
    if (inRule && !text.startsWith("-- ", start) && skipRemark()) {
      return true;
    }
    if (first == '(' && (!text.startsWith("(*", start) || (inRule && lastClosingStar < start))) {
      return false;
    }
    if (inRule && "#(/".indexOf(first) >= 0 && isTerminal()) {
      return false;
    }
    boolean skipped =
        lexer.skipComment(notation) || (inRule && first == '-' && cursor.skip(DASH_COMMENT));
    if (skipped && inRule) {
      trailing.add(new Span(start, cursor.position()));
    }
    return skipped;
  }

  /** Braces hold an action if they use yacc's {@code $1}, or set an attribute. */
  private boolean skipAction() {
    action =
        action == null
            ? Pattern.compile(
                "\\{(?=[^{}\"]{0,200}?(?:\\$[$\\d]|\\w\\.\\w++\\h*+:?=))[^{}]{0,999}+}")
            : action;
    boolean found = cursor.skip(action);
    if (found) {
      log.note("Code in braces is an action, and is skipped.");
    }
    return found;
  }

  private boolean skipMarginNote() {
    int start = cursor.position();
    if (!marginNotes.contains(start)) {
      return false;
    }
    skipDoubtfulRemark(
        "the braces at the end of this line are read as a remark", new Span(start, start + 1));
    return true;
  }

  private boolean isTerminal() {
    terminal = terminal == null ? Pattern.compile(TERMINAL) : terminal;
    boolean afterBar =
        text.substring(Math.max(0, cursor.position() - 2), cursor.position()).contains("|");
    return cursor.sees(terminal) && (cursor.current() != '/' || afterBar);
  }

  /** A remark without a comment mark names no head, and is not made of keywords. */
  private boolean skipRemark() {
    int start = cursor.position();
    if (!text.startsWith("   ", start - 3)
        && !text.startsWith(" (", start - 1)
        && !text.startsWith(" ; ", start - 1)
        && !text.startsWith("\t\t\t", start - 3)) {
      return false;
    }
    remark = remark == null ? Pattern.compile(REMARK) : remark;
    Matcher found = cursor.peek(remark);
    List<String> words = found == null ? List.of() : List.of(found.group(1).split("[ ,:]+"));
    if (found == null
        || !Collections.disjoint(words, heads)
        || words.stream().allMatch(Keywords::isUsual)) {
      return false;
    }
    skipDoubtfulRemark("this is read as a remark", TextCursor.span(found));
    return true;
  }

  private void skipDoubtfulRemark(String message, Span span) {
    log.doubt(
        "maybe-not-comment",
        message,
        span,
        "start a comment with //, or put one blank between symbols");
    cursor.skipLine();
  }

  /** In {@code T -> T // F | F} the comment is the rest of the rule. */
  void doubtThoseLikeRules(NamesInRules vocabulary) {
    for (Span span : trailing) {
      String comment = text.substring(span.start(), span.end());
      String mark = comment.startsWith("#") ? "#" : comment.substring(0, 2);
      String rest = comment.substring(mark.length()).strip();
      boolean symbols =
          Stream.of(rest.split("[\\s|#]+"))
              .allMatch(
                  word ->
                      word.isEmpty()
                          || word.equals(mark)
                          || vocabulary.isSymbol(word)
                          || EpsilonSpellings.canMean(word));
      if (!mark.endsWith("*")
          && !rest.isEmpty()
          && !EpsilonSpellings.canMean(rest)
          && (symbols || rest.startsWith("|") || rest.contains(" | "))) {
        log.doubt(
            "maybe-not-comment",
            "this is read as a comment, but looks like a part of the rule",
            span,
            "write "
                + Quotes.quote(mark)
                + " for a terminal, or give the comment a line of its own");
      }
    }
  }
}

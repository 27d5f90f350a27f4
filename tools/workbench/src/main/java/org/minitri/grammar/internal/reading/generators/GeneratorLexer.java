package org.minitri.grammar.internal.reading.generators;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Span;

/** Cuts the file of a parser generator into lexemes, and skips its comments and its code. */
final class GeneratorLexer {
  private static final Pattern NAME = Pattern.compile("%?[\\p{L}_][\\p{L}\\p{N}_]*+");
  private static final Pattern QUOTED =
      Pattern.compile("'(?:\\\\.|[^'\\r\\n]){0,999}+'|\"(?:\\\\.|[^\"\\r\\n]){0,9999}+\"");
  private static final Pattern SIGN = Pattern.compile("(?s)::=|%%|->|\\+=|\\.\\.|\\d++|.");
  private static final Pattern LINE_COMMENT = Pattern.compile("//[^\\r\\n]*+");
  private static final Pattern BLOCK_COMMENT = Pattern.compile("/\\*");

  /** In code, an apostrophe opens only a character, or a short string without braces. */
  private static final Pattern LITERAL_IN_CODE =
      Pattern.compile("'(?:\\\\.[^'\\s]{0,5}+|[^'\\r\\n])'|\"(?:\\\\.|[^\"\\r\\n]){0,9999}+\"");

  final TextCursor cursor;
  private final String text;
  private final ReadingLog log;

  GeneratorLexer(String text, ReadingLog log) {
    this.text = text;
    this.log = log;
    cursor = new TextCursor(text);
  }

  /** Skips blanks and comments, and says whether a lexeme follows. */
  boolean hasNext() {
    while (cursor.skipBlanks()) {
      if (!skipComment()) {
        return true;
      }
    }
    return false;
  }

  boolean sees(String start) {
    return hasNext() && text.startsWith(start, cursor.position());
  }

  /** Takes what a pattern matches at the next lexeme, if it does. */
  @Nullable Matcher take(Pattern pattern) {
    return hasNext() ? cursor.take(pattern) : null;
  }

  /** Takes the next lexeme. A directive is a name that starts with {@code %}. */
  Lexeme next() {
    Matcher match;
    if ((match = cursor.take(NAME)) != null) {
      return new Lexeme(Kind.NAME, match.group(), TextCursor.span(match));
    }
    if ((match = cursor.take(QUOTED)) != null) {
      return new Lexeme(Kind.QUOTED, Quotes.unquote(match.group()), TextCursor.span(match));
    }
    match = requireNonNull(cursor.take(SIGN));
    return new Lexeme(Kind.OPERATOR, match.group(), TextCursor.span(match));
  }

  /** Skips code in braces, if it comes next. Braces in its strings and comments do not count. */
  boolean skipBraces() {
    if (!sees("{")) {
      return false;
    }
    int start = cursor.position();
    int depth = 0;
    do {
      if (!hasNext()) {
        return unclosed(start, "}");
      }
      if (!cursor.skip(LITERAL_IN_CODE)) {
        depth += cursor.current() == '{' ? 1 : cursor.current() == '}' ? -1 : 0;
        cursor.moveTo(cursor.position() + 1);
      }
    } while (depth > 0);
    return true;
  }

  /**
   * Skips code between two marks, such as <code>{:</code> and <code>:}</code>, if it comes next.
   */
  boolean skipBetween(String opening, String closing) {
    if (!sees(opening)) {
      return false;
    }
    int start = cursor.position();
    int end = text.indexOf(closing, start + opening.length());
    cursor.moveTo(end < 0 ? text.length() : end + closing.length());
    return end >= 0 || unclosed(start, closing);
  }

  private boolean skipComment() {
    int start = cursor.position();
    if (cursor.current() != '/') {
      return false;
    }
    return cursor.sees(BLOCK_COMMENT)
        ? cursor.skipCommentTo("*/") || unclosed(start, "*/")
        : cursor.skip(LINE_COMMENT);
  }

  private boolean unclosed(int start, String closing) {
    log.error(
        closing.equals("*/") ? "unclosed-comment" : "unclosed-bracket",
        "this has no closing " + closing,
        new Span(start, start + 1),
        "");
    return true;
  }

  /** Logs a lexeme that fits nowhere. Only the first is reported, since it may cause the others. */
  void unexpected(Lexeme word, String format) {
    if (!log.hasErrors()) {
      log.error(
          "unexpected-symbol",
          "unexpected " + word.text() + " in this " + format + " file",
          word.span(),
          "");
    }
    cursor.moveTo(text.length());
  }
}

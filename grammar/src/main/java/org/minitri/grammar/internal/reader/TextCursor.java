package org.minitri.grammar.internal.reader;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.source.Span;

/** Moves through a stretch of text by patterns, and knows where its line starts. */
public final class TextCursor {
  private final String text;
  private final int end;
  private int position;
  private int lineStart;
  private boolean atLineStart = true;

  public TextCursor(String text) {
    this(text, new Span(0, text.length()));
  }

  public TextCursor(String text, Span stretch) {
    this.text = text;
    position = stretch.start();
    lineStart = position;
    end = stretch.end();
  }

  public int position() {
    return position;
  }

  public char current() {
    return text.charAt(position);
  }

  /** Says whether nothing but blanks and comments stands before the cursor on its line. */
  public boolean atLineStart() {
    return atLineStart;
  }

  public int indent() {
    return position - lineStart;
  }

  /** Skips blanks and line ends, and says whether any text follows. */
  public boolean skipBlanks() {
    for (; position < end; position++) {
      char c = current();
      if (c == '\n' || c == '\r') {
        lineStart = position + 1;
        atLineStart = true;
      } else if (!Character.isWhitespace(c)
          && !Character.isSpaceChar(c)
          && Character.getType(c) != Character.FORMAT) {
        return true;
      }
    }
    return false;
  }

  /** Returns the match of a pattern at the cursor, without moving. */
  public @Nullable Matcher peek(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, end).useTransparentBounds(true);
    return matcher.lookingAt() ? matcher : null;
  }

  public boolean sees(Pattern pattern) {
    return peek(pattern) != null;
  }

  /** Says whether a text stands at the cursor, with no letter or digit after it. */
  public boolean seesWord(String word) {
    int after = position + word.length();
    return text.startsWith(word, position)
        && (after >= end || word.endsWith(">") || !Character.isLetterOrDigit(text.charAt(after)));
  }

  /** Returns the match of a pattern at the cursor, and moves past it. */
  public @Nullable Matcher take(Pattern pattern) {
    Matcher match = peek(pattern);
    if (match != null) {
      moveTo(match.end());
    }
    return match;
  }

  public boolean skip(Pattern pattern) {
    return take(pattern) != null;
  }

  public String restOfLine() {
    return text.substring(position, lineEnd());
  }

  public void skipLine() {
    moveTo(lineEnd());
  }

  private int lineEnd() {
    int at = position;
    while (at < end && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }

  /** Moves past a comment's closing mark or, if there is none, to the end. */
  public boolean skipCommentTo(String closing) {
    int from = position;
    for (position += 2; position < end && !text.startsWith(closing, position); position++) {
      atLineStart |= current() == '\n' || current() == '\r';
    }
    boolean closed = position < end;
    position = Math.min(end, position + closing.length());
    lineStart += position - from; // A comment is no indentation.
    return closed;
  }

  public void moveTo(int offset) {
    position = offset;
    atLineStart = false;
  }

  public static Span span(Matcher match) {
    return new Span(match.start(), match.end());
  }
}

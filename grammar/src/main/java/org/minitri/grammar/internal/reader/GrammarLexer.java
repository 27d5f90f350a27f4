package org.minitri.grammar.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.spelling.LookalikeSigns;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;
import org.minitri.source.internal.Characters;

/** Cuts the text of a grammar into words, and skips its comments. */
final class GrammarLexer {
  static final String ANGLE_NAME = "(?:[<⟨〈]\\p{L}[\\p{L}\\p{N}_'′’ .-]*+(?<! )[>⟩〉])";

  private static final Pattern ANGLED = Pattern.compile(ANGLE_NAME + "['′’]*+");
  private static final Pattern LABEL = Pattern.compile("@(\\p{L}[\\p{L}\\p{N}_]*+)");
  private static final Pattern EBNF_NAME =
      Pattern.compile("%empty|\\$++|[\\p{L}\\p{N}_\uF065](?:[\\p{L}\\p{N}\\p{M}_'′″’]|-(?!>))*+");
  private static final Pattern BNF_NAME =
      Pattern.compile("\\|\\|(?![^\\s\\h])|(?:(?!" + ANGLE_NAME + ")[^\\s\\h|∣│\\p{Cf}])++");
  private static final Pattern QUOTED =
      Pattern.compile(
          "\"\\\\\"(?![\"\\\\\\p{L}\\p{N}])|'\\\\'(?!')|'''|' '|\"\"\"|\"(?:\\\\.|[^\"\\r\\n])*+\"|'(?:\\\\.|[^'\\s])*+'"
              + "|[“„][^“”\\r\\n]*+[”“]|‘[^’\\s]*+’|`[^`'\\s]++[`']");
  private static final Pattern LINE_COMMENT = Pattern.compile("//|#(?=\\h*+\\S)");
  private static final Pattern WHOLE_LINE_COMMENT = Pattern.compile("#|%(?!\\p{L})|--\\h|!\\h");

  private final String text;
  private final boolean ebnf;
  private final List<Diagnostic> diagnostics;
  private final List<Span> trailingComments = new ArrayList<>();
  private int position;
  private int lineStart;
  private boolean atLineStart = true;

  GrammarLexer(String text, Notation notation, List<Diagnostic> diagnostics) {
    this.text = text;
    this.ebnf = notation == Notation.EBNF;
    this.diagnostics = diagnostics;
  }

  /** Returns the comments that follow a word on its line, in plain BNF. */
  List<Span> trailingComments() {
    return trailingComments;
  }

  boolean isEbnf() {
    return ebnf;
  }

  /** Says whether the next word is the first of its line. */
  boolean atLineStart() {
    return atLineStart;
  }

  int indent() {
    return position - lineStart;
  }

  /** Skips space and comments, and says whether a word follows. */
  boolean skipToWord() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '\n' || c == '\r') {
        lineStart = ++position;
        atLineStart = true;
      } else if (isSpace(c)) {
        position++;
      } else if (!skipComment(c)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  private boolean skipComment(char c) {
    if ("/#%-!(".indexOf(c) < 0) {
      return false;
    }
    if (match(LINE_COMMENT) != null
        || ((indent() == 0 || (atLineStart && c == '#')) && match(WHOLE_LINE_COMMENT) != null)) {
      int start = position;
      skipLine();
      if (!atLineStart && !ebnf) {
        trailingComments.add(new Span(start, position));
      }
      return true;
    }
    return skipBlock("/*", "*/") || ((ebnf || atLineStart) && skipBlock("(*", "*)"));
  }

  private boolean skipBlock(String opening, String closing) {
    if (!text.startsWith(opening, position)) {
      return false;
    }
    int end = text.indexOf(closing, position + 2);
    if (end < 0) {
      diagnostics.add(
          Diagnostic.error("unclosed-comment", "this comment has no " + closing, ahead(2))
              .withHelp("close it, or write \"" + opening + "\" if it is a terminal"));
    }
    end = end < 0 ? text.length() : end + 2;
    if (text.substring(position, end).lines().count() > 1) {
      atLineStart = true;
    }
    lineStart += end - position; // A comment is no indentation.
    position = end;
    return true;
  }

  void skipLine() {
    while (!isLineEnd(position)) {
      position++;
    }
  }

  /** Returns the match of a pattern at the next word, without taking it. */
  @Nullable Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return matcher.lookingAt() ? matcher : null;
  }

  void skip(Matcher match) {
    position = match.end();
    atLineStart = false;
  }

  /** Takes the next word. With {@code plain}, only space ends it, as in BNF. */
  Lexeme next(boolean plain) {
    char c = text.charAt(position);
    Matcher match;
    if ("\"'“„‘`".indexOf(c) >= 0 && (match = match(QUOTED)) != null) {
      return take(Lexeme.Kind.QUOTED, Quotes.unquote(match.group()), match.group().length());
    }
    if (ebnf && c == '@' && (match = match(LABEL)) != null) {
      return take(Lexeme.Kind.LABEL, match.group(1), match.group().length());
    }
    if ((match = match(ANGLED)) != null
        || (match = match(ebnf && !plain ? EBNF_NAME : BNF_NAME)) != null) {
      return take(
          Lexeme.Kind.NAME,
          twin(LookalikeSigns.inName(match.group()), ahead(1), diagnostics),
          match.group().length());
    }
    String operator = "∣│".indexOf(c) >= 0 ? "|" : Character.toString(text.codePointAt(position));
    return take(Lexeme.Kind.OPERATOR, operator, operator.length());
  }

  /** Takes {@code /pattern/}. A slash that is escaped, or inside a class, does not end it. */
  Lexeme nextPattern() {
    int end = position + 1;
    for (boolean inClass = false; !isLineEnd(end) && (inClass || text.charAt(end) != '/'); end++) {
      switch (text.charAt(end)) {
        case '\\' -> end += isLineEnd(end + 1) ? 0 : 1;
        case '[' -> inClass = true;
        case ']' -> inClass = false;
        default -> {}
      }
    }
    boolean closed = !isLineEnd(end);
    if (!closed) {
      diagnostics.add(
          Diagnostic.error(
                  "unclosed-pattern", "this pattern has no closing /", ahead(end - position))
              .withHelp("close each [ with ], and the pattern with /; write \\[ for a bracket"));
    }
    return take(
        Lexeme.Kind.PATTERN, text.substring(position + 1, end), end - position + (closed ? 1 : 0));
  }

  private boolean isLineEnd(int at) {
    return at >= text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }

  /** Reads a sign such as – as its ASCII twin, with a warning. */
  static String twin(String word, Span span, List<Diagnostic> diagnostics) {
    String twin = LookalikeSigns.ofSign(word);
    if (!twin.equals(word)) {
      String message = word + " (" + Characters.number(word.charAt(0)) + ") is read as " + twin;
      diagnostics.add(
          Diagnostic.warning("lookalike", message, span)
              .withHelp("write " + twin + ", or quote it to keep it"));
    }
    return twin;
  }

  private Lexeme take(Lexeme.Kind kind, String word, int length) {
    Lexeme taken = new Lexeme(kind, word, ahead(length));
    position += length;
    atLineStart = false;
    return taken;
  }

  private Span ahead(int length) {
    return new Span(position, position + length);
  }

  static Span span(Matcher match, int group) {
    return new Span(match.start(group), match.end(group));
  }
}

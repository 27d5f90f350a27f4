package org.minitri.grammar.internal.reader;

import static java.util.Objects.requireNonNull;
import static org.minitri.grammar.internal.reader.TextCursor.span;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.spelling.LookalikeSigns;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Cuts the text of a grammar into lexemes and directives, and skips its comments. */
public final class GrammarLexer {
  public static final String ANGLE_NAME = "(?:[<⟨〈]\\p{L}[\\p{L}\\p{N}_'′’ .-]*+(?<! )[>⟩〉])";
  public static final Pattern LABEL = Pattern.compile("@(\\p{L}[\\p{L}\\p{N}_]*+)");
  public static final Pattern QUOTED =
      Pattern.compile(
          "\"\\\\\"(?![\"\\\\\\p{L}\\p{N}])|'\\\\'(?!')|'''|' '|\"\"\"|\"(?:\\\\.|[^\"\\r\\n])*+\"|'(?:\\\\.|[^'\\s])*+'"
              + "|[“„][^“”\\r\\n]{0,999}+[”“]|‘[^’\\s]{0,999}+’|`[^`'\\s]++[`']");
  private static final String OPENING_QUOTES = "\"'“„‘`";

  static final String EBNF_NAME =
      ANGLE_NAME
          + "['′’]*+|%empty|\\$++|[\\p{L}\\p{N}_\uF065](?:[\\p{L}\\p{N}\\p{M}_'′″’]|-(?!>))*+";
  private static final Pattern EBNF_WORD = Pattern.compile(EBNF_NAME);
  private static final Pattern BNF_WORD =
      Pattern.compile(
          ANGLE_NAME + "['′’]*+|\\|\\|(?![^\\s\\h])|(?:(?!" + ANGLE_NAME + ")[^\\s\\h|\\p{Cf}])++");
  private static final Pattern ANY_CHARACTER = Pattern.compile("(?s).");

  private static final Pattern LINE_COMMENT = Pattern.compile("//|#(?=\\h*+\\S)");
  private static final Pattern WHOLE_LINE_COMMENT = Pattern.compile("#|%(?!\\p{L})|--\\h|!\\h");
  private static final Pattern BLOCK_COMMENT = Pattern.compile("[/(]\\*");

  private static final Pattern DIRECTIVE = Pattern.compile("%(?!empty\\b)(\\p{L}[\\p{L}-]*+)");
  private static final Pattern TOKEN_DEFINITION =
      Pattern.compile("\\h++(" + ANGLE_NAME + "|[^\\s\\h=]++)\\h*+(=)\\h*+(?=/)");

  /** A slash that is escaped, or inside a class, does not end a pattern. */
  public static final Pattern PATTERN =
      Pattern.compile("/((?:\\\\.|\\[(?:\\\\.|[^]\\r\\n])*+]|[^/\\[\\r\\n])*+)/");

  private static final List<String> DIRECTIVES =
      List.of(
          "start",
          "token",
          "prefer",
          "left",
          "right",
          "nonassoc",
          "prec",
          "extends",
          "comment",
          "ignore-case",
          "extension",
          "sequence",
          "phrase",
          "synch",
          "suffix");

  private final TextCursor cursor;
  private final List<Diagnostic> diagnostics;

  public GrammarLexer(TextCursor cursor, List<Diagnostic> diagnostics) {
    this.cursor = cursor;
    this.diagnostics = diagnostics;
  }

  /** Skips blanks and comments, and says whether a lexeme follows. */
  boolean skipToLexeme(Notation notation) {
    while (cursor.skipBlanks()) {
      if (!skipComment(notation)) {
        return true;
      }
    }
    return false;
  }

  /** Skips one comment, if there is one. Plain BNF has {@code (* *)} only at a line's start. */
  public boolean skipComment(Notation notation) {
    char c = cursor.current();
    if ("/#%-!(".indexOf(c) < 0) {
      return false;
    }
    boolean wholeLine = cursor.indent() == 0 || (cursor.atLineStart() && c == '#');
    if (cursor.sees(LINE_COMMENT) || (wholeLine && cursor.sees(WHOLE_LINE_COMMENT))) {
      cursor.skipLine();
      return true;
    }
    Matcher opening = cursor.peek(BLOCK_COMMENT);
    if (opening == null || (c == '(' && notation != Notation.EBNF && !cursor.atLineStart())) {
      return false;
    }
    String closing = c == '(' ? "*)" : "*/";
    if (!cursor.skipCommentTo(closing)) {
      diagnostics.add(
          Diagnostic.error("unclosed-comment", "this comment has no " + closing, span(opening))
              .withHelp("close it, or write \"" + opening.group() + "\" if it is a terminal"));
    }
    return true;
  }

  /** Takes the next lexeme. In plain BNF only a blank or a bar ends a name. */
  Lexeme next(Notation notation) {
    boolean ebnf = notation == Notation.EBNF;
    char first = cursor.current(); // It spares most patterns, which are slow while Java starts.
    Matcher match;
    if (OPENING_QUOTES.indexOf(first) >= 0 && (match = cursor.take(QUOTED)) != null) {
      return new Lexeme(Kind.QUOTED, Quotes.unquote(match.group()), span(match));
    }
    if (ebnf && first == '@' && (match = cursor.take(LABEL)) != null) {
      return new Lexeme(Kind.LABEL, match.group(1), span(match));
    }
    if (ebnf && "|()[]{}*+?".indexOf(first) >= 0) {
      int start = cursor.position();
      cursor.moveTo(start + 1);
      return new Lexeme(Kind.OPERATOR, String.valueOf(first), new Span(start, start + 1));
    }
    if ((match = cursor.take(ebnf ? EBNF_WORD : BNF_WORD)) != null) {
      return new Lexeme(Kind.NAME, LookalikeSigns.inName(match.group()), span(match));
    }
    match = requireNonNull(cursor.take(ANY_CHARACTER));
    return new Lexeme(Kind.OPERATOR, match.group(), span(match));
  }

  /** Takes a directive, if one starts here, with the indented lines up to the next rule head. */
  public Optional<WrittenDirective> directive(Pattern ruleHead) {
    int indent = cursor.indent();
    Matcher start = cursor.take(DIRECTIVE);
    if (start == null) {
      return Optional.empty();
    }
    String name = start.group(1);
    if (!DIRECTIVES.contains(name)) {
      diagnostics.add(
          Diagnostic.warning(
                  "unknown-directive",
                  "%" + name + " is not a directive, and is ignored",
                  span(start))
              .withHelp("there are %" + String.join(", %", DIRECTIVES)));
    }
    List<Lexeme> words = name.equals("token") ? tokenDefinition() : new ArrayList<>();
    while (skipToLexeme(Notation.BNF)
        && !(cursor.atLineStart()
            && (cursor.indent() <= indent || cursor.sees(DIRECTIVE) || cursor.sees(ruleHead)))) {
      words.add(next(Notation.BNF));
    }
    int end = words.isEmpty() ? start.end() : words.get(words.size() - 1).span().end();
    return Optional.of(new WrittenDirective(name, words, new Span(start.start(), end)));
  }

  /** Takes {@code Name = /pattern/}, if that follows. */
  private List<Lexeme> tokenDefinition() {
    List<Lexeme> words = new ArrayList<>();
    Matcher name = cursor.take(TOKEN_DEFINITION);
    if (name == null) {
      return words;
    }
    Span place = new Span(name.start(1), name.end(1));
    words.add(
        name.group(1).matches("\".+\"")
            ? new Lexeme(Kind.QUOTED, Quotes.unquote(name.group(1)), place)
            : new Lexeme(Kind.NAME, name.group(1), place));
    words.add(new Lexeme(Kind.OPERATOR, "=", new Span(name.start(2), name.end(2))));
    Matcher pattern = cursor.take(PATTERN);
    if (pattern != null) {
      words.add(new Lexeme(Kind.PATTERN, pattern.group(1), span(pattern)));
    } else {
      cursor.skipLine();
      diagnostics.add(
          Diagnostic.error(
                  "unclosed-pattern",
                  "this pattern has no closing /",
                  new Span(name.end(), cursor.position()))
              .withHelp("close each [ with ], and the pattern with /; write \\[ for a bracket"));
    }
    return words;
  }
}

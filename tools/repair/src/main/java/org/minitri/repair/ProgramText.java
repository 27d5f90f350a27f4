package org.minitri.repair;

import org.minitri.parser.SyntaxErrors;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** The tokens under repair, with their layout: which line each is on, and how that is indented. */
final class ProgramText {
  private static final int TAB_STOP = 8;

  final Tokens tokens;
  private final int[] lines;
  private final int[] indents;
  private TokenSet declared = TokenSet.EMPTY;

  ProgramText(Tokens tokens) {
    this.tokens = tokens;
    this.lines = new int[tokens.size()];
    this.indents = new int[tokens.size()];
    Source source = tokens.source();
    for (int i = 0; i < tokens.size(); i++) {
      lines[i] = source.position(tokens.start(i)).line();
      indents[i] = i > 0 && lines[i] == lines[i - 1] ? indents[i - 1] : width(margin(i));
      if (i > 1 && declares(kind(i - 2), kind(i))) {
        declared = declared.with(kind(i - 1));
      }
    }
  }

  private static boolean declares(TokenKind before, TokenKind after) {
    return (before == TokenKind.VAR && after == TokenKind.COLON)
        || (before == TokenKind.CONST && after == TokenKind.IS);
  }

  /** Tells whether a kind of token stands somewhere as the name of a variable or a constant. */
  boolean isDeclared(TokenKind kind) {
    return declared.contains(kind);
  }

  private static int width(String margin) {
    int width = 0;
    for (int i = 0; i < margin.length(); i++) {
      width += margin.charAt(i) == '\t' ? TAB_STOP - width % TAB_STOP : 1;
    }
    return width;
  }

  /** Returns the index of the end of the text. */
  int last() {
    return tokens.size() - 1;
  }

  TokenKind kind(int token) {
    return tokens.kind(token);
  }

  String spelling(int token) {
    return tokens.spelling(token);
  }

  int line(int token) {
    return lines[token];
  }

  /** Returns the indentation of a token's line. The end of the text is outside everything. */
  int indent(int token) {
    return token == last() ? -1 : indents[token];
  }

  boolean startsLine(int token) {
    return token == 0 || token == last() || lines[token] != lines[token - 1];
  }

  int firstOnLine(int token, int notBefore) {
    int first = token;
    while (first > notBefore && !startsLine(first)) {
      first--;
    }
    return first;
  }

  Span lineSpan(int token) {
    return tokens.source().line(lines[token]);
  }

  /** Returns the blanks that a token's line starts with. */
  String margin(int token) {
    String text = tokens.source().text();
    int start = lineSpan(token).start();
    int end = start;
    while (end < tokens.start(token)
        && (text.charAt(end) == '\t' || Character.isSpaceChar(text.charAt(end)))) {
      end++;
    }
    return text.substring(start, end);
  }

  /** Returns the empty span just after the token before this one. */
  Span gapBefore(int token) {
    int offset = token == 0 ? tokens.start(0) : tokens.end(token - 1);
    return new Span(offset, offset);
  }

  /** Returns the span of the tokens from {@code from} up to but not including {@code to}. */
  Span span(int from, int to) {
    return from == to ? gapBefore(from) : new Span(tokens.start(from), tokens.end(to - 1));
  }

  /** Returns a token as messages quote it. */
  String quote(int token) {
    return SyntaxErrors.describe(tokens, token);
  }
}

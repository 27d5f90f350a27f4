package org.minitri.repair.internal.language;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.parser.internal.wording.ErrorWording;
import org.minitri.repair.internal.search.Repair;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** The tokens under repair, with their language, their names and their layout. */
public final class ProgramText {
  private static final int TAB_STOP = 8;

  public final TokenSequence tokens;
  public final LanguageProbe language;
  public final TokenRoles roles;
  public final Advice advice;
  public final KnownNames names;

  private final int[] lines;
  private final int[] indents;
  private final String lineEnd;

  public ProgramText(TokenSequence tokens, PredictionTable table, Advice advice) {
    this.tokens = tokens;
    this.language = new LanguageProbe(table);
    this.roles = new TokenRoles(table);
    this.advice = advice;
    this.names = new KnownNames(tokens, roles, advice);
    this.lines = new int[tokens.size()];
    this.indents = new int[tokens.size()];
    Source source = tokens.source();
    Matcher firstLineEnd = Pattern.compile("\r\n?|\n").matcher(source.text());
    this.lineEnd = firstLineEnd.find() ? firstLineEnd.group() : "";
    for (int i = 0; i < tokens.size(); i++) {
      lines[i] = source.position(tokens.start(i)).line();
      indents[i] = i > 0 && lines[i] == lines[i - 1] ? indents[i - 1] : width(margin(i));
    }
  }

  private static int width(String margin) {
    int width = 0;
    for (int i = 0; i < margin.length(); i++) {
      width += margin.charAt(i) == '\t' ? TAB_STOP - width % TAB_STOP : 1;
    }
    return width;
  }

  /** Returns the index of the end of the text. */
  public int last() {
    return tokens.size() - 1;
  }

  public int terminal(int token) {
    return tokens.terminal(token);
  }

  public String spelling(int token) {
    return tokens.spelling(token);
  }

  public boolean isName(int token) {
    return terminal(token) == roles.name() && !isIllegal(token);
  }

  public boolean isIllegal(int token) {
    return terminal(token) == tokens.vocabulary().illegal();
  }

  /** Tells whether a token is a string or a comment that is never closed. */
  public boolean isUnfinished(int token) {
    return isIllegal(token)
        && spelling(token).length() > 1
        && !tokens.vocabulary().whyUnfinished(spelling(token)).isEmpty();
  }

  public boolean isKeyword(int token) {
    return roles.isKeyword(terminal(token));
  }

  public boolean isSeparator(int token) {
    return roles.isSeparator(terminal(token));
  }

  /** Tells whether a token ends what stands before it, as 'else', ')' and the file's end do. */
  public boolean endsPhrase(int token) {
    int terminal = terminal(token);
    return token == last()
        || roles.isCloser(terminal)
        || (isKeyword(token) && roles.isConnective(terminal) && !roles.startsPhrase(terminal));
  }

  /** Tells whether no blank parts a token from the one before it. */
  public boolean touchesPrevious(int token) {
    return token > 0 && token < last() && tokens.end(token - 1) == tokens.start(token);
  }

  public int line(int token) {
    return lines[token];
  }

  /** Returns the line of a repair. An insertion is on that of the token before it. */
  public int lineOf(Repair repair) {
    return line(repair.from() == repair.to() ? Math.max(0, repair.from() - 1) : repair.from());
  }

  /** Returns the indentation of a token's line. The end of the text is outside everything. */
  public int indent(int token) {
    return token == last() ? -1 : indents[token];
  }

  public boolean startsLine(int token) {
    return token == 0 || token == last() || lines[token] != lines[token - 1];
  }

  public int firstOnLine(int token, int notBefore) {
    int first = token;
    while (first > notBefore && !startsLine(first)) {
      first--;
    }
    return first;
  }

  /** Returns the first token of the next line, or {@code limit} if that is nearer. */
  public int firstOnNextLine(int token, int limit) {
    int next = token + 1;
    while (next < limit && !startsLine(next)) {
      next++;
    }
    return next;
  }

  /** Returns the file's kind of line end, or the empty string if it has only one line. */
  public String lineEnd() {
    return lineEnd;
  }

  public Span lineSpan(int token) {
    return tokens.source().line(lines[token]);
  }

  /** Returns the blanks that a token's line starts with. */
  public String margin(int token) {
    String text = tokens.source().text();
    int start = lineSpan(token).start();
    int end = start;
    while (end < tokens.start(token)
        && (text.charAt(end) == '\t' || Character.isSpaceChar(text.charAt(end)))) {
      end++;
    }
    return text.substring(start, end);
  }

  /** Returns a token as messages quote it. */
  public String quote(int token) {
    return ErrorWording.describe(tokens, token);
  }
}

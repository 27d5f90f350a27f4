package org.minitri.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Proposes each {@link ForeignSyntax} whose text stands at an error or shortly before it. */
final class ForeignSyntaxRepairs {
  private static final int BACK = 30;

  /** No habit's text is longer, and no more of a line is scanned again. */
  private static final int LONGEST = 2000;

  private final ErrorSite site;
  private final ProgramText text;
  private final Tokens tokens;
  private final String source;

  private ForeignSyntaxRepairs(ErrorSite site) {
    this.site = site;
    this.text = site.text;
    this.tokens = text.tokens;
    this.source = tokens.source().text();
  }

  static void propose(ErrorSite site) {
    ForeignSyntaxRepairs repairs = new ForeignSyntaxRepairs(site);
    for (ForeignSyntax habit : ForeignSyntaxCatalogue.ALL) {
      if (habit.only() == null || habit.only() == site.text.tokens.language()) {
        repairs.search(habit);
      }
    }
  }

  /** Looks on the error's line and on the one before. */
  private void search(ForeignSyntax habit) {
    Matcher matcher = habit.pattern().matcher(source).useTransparentBounds(true);
    int first =
        text.firstOnLine(
            Math.max(site.back(BACK), text.firstOnLine(site.error, site.back(BACK)) - 1),
            site.back(BACK));
    for (int token = first; token <= site.error; token++) {
      int comment = commentBefore(token);
      if (comment >= 0 && isAt(matcher, comment)) {
        propose(habit, matcher, token);
      }
      if (token < text.last()
          && tokens.end(token) > tokens.start(token)
          && isAt(matcher, tokens.start(token))) {
        propose(habit, matcher, token);
      }
    }
  }

  private boolean isAt(Matcher matcher, int offset) {
    return matcher.region(offset, Math.min(source.length(), offset + LONGEST)).lookingAt();
  }

  /** Returns the offset of a comment that ends the line of the token before, or -1. */
  private int commentBefore(int token) {
    if (token <= site.first || !text.startsLine(token)) {
      return -1;
    }
    int offset = tokens.end(token - 1);
    while (source.startsWith(" ", offset) || source.startsWith("\t", offset)) {
      offset++;
    }
    return source.startsWith("!", offset) ? offset : -1;
  }

  private void propose(ForeignSyntax habit, MatchResult found, int from) {
    int to = firstTokenFrom(found.end(), from);
    // What follows was scanned wrongly if the text ends inside a token, or inside a comment.
    boolean misread =
        (to > from && tokens.end(to - 1) > found.end()) || endsInComment(found, from, to);
    List<InsertedToken> rest = List.of();
    if (misread) {
      int lineEnd = tokens.source().line(tokens.source().position(found.end()).line()).end();
      if (lineEnd - found.end() > LONGEST) {
        return;
      }
      rest = scanAgain(found.end(), lineEnd);
      to = firstTokenFrom(lineEnd, to);
    }
    for (String reading : habit.readings()) {
      List<InsertedToken> words = new ArrayList<>(read(reading, found));
      words.addAll(rest);
      site.proposeHabit(from, to, words, habit.at(found, reading));
    }
  }

  private int firstTokenFrom(int offset, int notBefore) {
    int token = notBefore;
    while (token < text.last() && (tokens.start(token) < offset || tokens.end(token) == offset)) {
      token++;
    }
    return token;
  }

  private boolean endsInComment(MatchResult found, int from, int to) {
    int afterTokens = to > from ? tokens.end(to - 1) : found.start();
    return source.substring(afterTokens, found.end()).contains("!");
  }

  private List<InsertedToken> scanAgain(int start, int end) {
    Tokens rest =
        Scanner.scan(
            Source.of("", source.substring(start, end).replace("!=", "\\=")), tokens.language());
    return IntStream.range(0, rest.size() - 1)
        .mapToObj(
            i ->
                new InsertedToken(
                    rest.kind(i),
                    rest.spelling(i),
                    new Span(start + rest.start(i), start + rest.end(i))))
        .toList();
  }

  /** The first word takes the span of the whole text, and any others are empty. */
  private List<InsertedToken> read(String reading, MatchResult found) {
    Span all = new Span(found.start(), found.end());
    if (reading.equals(ForeignSyntaxCatalogue.AS_A_NAME)) {
      return List.of(new InsertedToken(TokenKind.IDENTIFIER, found.group(), all));
    }
    Tokens parts =
        Scanner.scan(Source.of("", ForeignSyntax.fill(reading, found)), tokens.language());
    List<InsertedToken> words = new ArrayList<>();
    for (int i = 0; i < parts.size() - 1; i++) {
      boolean hole =
          reading.contains(ForeignSyntax.HOLE) && parts.spelling(i).equals(ForeignSyntax.HOLE);
      words.add(
          new InsertedToken(
              parts.kind(i),
              hole ? "" : parts.spelling(i),
              i == 0 ? all : new Span(all.end(), all.end())));
    }
    return words;
  }
}

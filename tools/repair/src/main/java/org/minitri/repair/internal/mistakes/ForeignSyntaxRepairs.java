package org.minitri.repair.internal.mistakes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.minitri.repair.internal.language.ForeignSyntax;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.search.ErrorSite;
import org.minitri.repair.internal.search.InsertedToken;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Proposes each {@link ForeignSyntax} whose text stands at an error or shortly before it. */
final class ForeignSyntaxRepairs {
  private static final int BACK = 30;

  /** No match is longer, and no more of a line is scanned again. */
  private static final int LONGEST = 2000;

  private final ProgramText text;
  private final TokenSequence tokens;
  private final String source;
  private final List<String> lineComments;

  /** Whether an entry's advice is true of the language, found out when it first matches. */
  private final Map<ForeignSyntax, Boolean> holds = new HashMap<>();

  ForeignSyntaxRepairs(ProgramText text) {
    this.text = text;
    this.tokens = text.tokens;
    this.source = tokens.source().text();
    this.lineComments = text.language.lineComments();
  }

  /** Looks on the error's line and on the one before. */
  void propose(Candidates candidates) {
    ErrorSite site = candidates.site;
    int limit = site.back(BACK);
    int first = text.firstOnLine(Math.max(limit, text.firstOnLine(site.error(), limit) - 1), limit);
    for (ForeignSyntax syntax : text.advice.foreignSyntax()) {
      Matcher matcher = syntax.pattern().matcher(source).useTransparentBounds(true);
      for (int token = first; token <= site.error(); token++) {
        int comment = token > site.first() ? commentBefore(token) : -1;
        if (comment >= 0 && isAt(syntax, matcher, comment)) {
          proposeReadings(candidates, syntax, matcher, token);
        }
        if (tokens.end(token) > tokens.start(token) && isAt(syntax, matcher, tokens.start(token))) {
          proposeReadings(candidates, syntax, matcher, token);
        }
      }
    }
  }

  private boolean isAt(ForeignSyntax syntax, Matcher matcher, int offset) {
    return matcher.region(offset, Math.min(source.length(), offset + LONGEST)).lookingAt()
        && holds.computeIfAbsent(syntax, unknown -> syntax.holdsIn(text.language))
        && !syntax.isReserved(matcher, text.language);
  }

  /** Returns the offset of a '!' that hides the rest of the line of the token before, or -1. */
  private int commentBefore(int token) {
    if (!text.startsLine(token)) {
      return -1;
    }
    int offset = tokens.end(token - 1);
    while (source.startsWith(" ", offset) || source.startsWith("\t", offset)) {
      offset++;
    }
    return source.startsWith("!", offset) && lineComments.contains("!") ? offset : -1;
  }

  private void proposeReadings(
      Candidates candidates, ForeignSyntax syntax, MatchResult found, int from) {
    int to = firstTokenFrom(found.end(), from);
    // What follows was scanned wrongly if the text ends inside a token, or inside a comment.
    boolean misread =
        (to > from && tokens.end(to - 1) > found.end()) || endsInComment(found, from, to);
    List<InsertedToken> rest = List.of();
    if (misread) {
      int lineEnd = tokens.source().line(tokens.source().position(found.end()).line()).end();
      to = firstTokenFrom(lineEnd, to);
      if (lineEnd - found.end() > LONGEST || (to > from && tokens.end(to - 1) > lineEnd)) {
        return;
      }
      rest = scanAgain(found.end(), lineEnd);
    }
    for (String reading : syntax.readings()) {
      List<InsertedToken> inserted = new ArrayList<>(read(reading, found));
      inserted.addAll(rest);
      candidates.addReading(
          syntax, from, to, inserted, syntax.error(found, reading, text.language));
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
    return lineComments.stream().anyMatch(source.substring(afterTokens, found.end())::contains);
  }

  /** A second '!=' on the line is read as the first is, and gets its error in the next round. */
  private List<InsertedToken> scanAgain(int start, int end) {
    String line = source.substring(start, end);
    TokenSequence rest = scan(lineComments.contains("!") ? line.replace("!=", "\\=") : line);
    return IntStream.range(0, rest.size() - 1)
        .mapToObj(
            i ->
                new InsertedToken(
                    rest.terminal(i),
                    rest.spelling(i),
                    new Span(start + rest.start(i), start + rest.end(i))))
        .toList();
  }

  /** The first token takes the span of the whole text, and any others are empty. */
  private List<InsertedToken> read(String reading, MatchResult found) {
    Span all = new Span(found.start(), found.end());
    if (reading.equals(ForeignSyntax.AS_A_NAME)) {
      return List.of(new InsertedToken(text.roles.name(), found.group(), all));
    }
    TokenSequence parts = scan(ForeignSyntax.fill(reading, found, text.language));
    List<InsertedToken> inserted = new ArrayList<>();
    for (int i = 0; i < parts.size() - 1; i++) {
      Span span = i == 0 ? all : new Span(all.end(), all.end());
      boolean isHole =
          reading.contains(ForeignSyntax.HOLE) && parts.spelling(i).equals(ForeignSyntax.HOLE);
      inserted.add(new InsertedToken(parts.terminal(i), isHole ? "" : parts.spelling(i), span));
    }
    return inserted;
  }

  private TokenSequence scan(String piece) {
    return tokens.vocabulary().scan(Source.of("", piece));
  }
}

package org.minitri.repair;

import static java.util.Objects.requireNonNull;
import static org.minitri.scanner.TokenKind.*;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/**
 * Turns a repair into an edit of the user's text, if it is safe to make unasked: it invents no name
 * or value, and drops none.
 */
final class TextEdits {
  private static final TokenSet TIGHT_LEFT =
      TokenSet.of(SEMICOLON, COMMA, COLON, DOT, RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE);
  private static final TokenSet TIGHT_RIGHT =
      TokenSet.of(DOT, LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE);
  private static final TokenSet FOLLOWERS =
      TIGHT_LEFT.with(BECOMES, IS, THEN, DO, OF, ELSE, IN, END, BEGIN, LEFT_PAREN, LEFT_BRACKET);
  private static final TokenSet LINE_STARTERS = TokenSet.of(END, IN, ELSE, BEGIN);
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  private final ProgramText text;
  private final Repair repair;
  private final String source;

  private TextEdits(ProgramText text, Repair repair) {
    this.text = text;
    this.repair = repair;
    this.source = text.tokens.source().text();
  }

  /** Tells whether a missing token belongs with the one before it, rather than with the next. */
  static boolean followsItsNeighbour(TokenKind kind) {
    return FOLLOWERS.contains(kind);
  }

  static Optional<Edit> of(ProgramText text, Repair repair) {
    TextEdits edits = new TextEdits(text, repair);
    TokenKind old = text.kind(repair.from());
    boolean invents = repair.words().stream().anyMatch(InsertedToken::isInvented);
    boolean dropsValue = !old.hasFixedSpelling() && !repair.isFamiliar();
    if (repair.isAssignmentInValue() || edits.makesAnOperatorAPrefix()) {
      return Optional.empty();
    }
    return switch (repair.cause()) {
      case HABIT -> requireNonNull(repair.habit()).fix().map(edits::replacement);
      case MISSING -> invents ? Optional.empty() : Optional.of(edits.insertion());
      case EXTRA ->
          old.hasFixedSpelling() || edits.isStrayMark()
              ? Optional.of(edits.deletion())
              : Optional.empty();
      case WRONG, MISSPELT ->
          invents || (dropsValue && !edits.isStrayMark())
              ? Optional.empty()
              : Optional.of(edits.replacementOfToken());
      case SWAPPED -> Optional.of(edits.swap());
      case KEYWORD_AS_NAME, UNREADABLE -> Optional.empty();
    };
  }

  /** {@code x - 1} parses as {@code x := - 1}, but its writer may have meant {@code x := x - 1}. */
  private boolean makesAnOperatorAPrefix() {
    return repair.cause() == Repair.Cause.MISSING
        && repair.words().get(repair.words().size() - 1).kind() == BECOMES
        && text.kind(repair.to()) == TokenKind.OPERATOR;
  }

  private boolean isStrayMark() {
    return text.kind(repair.from()) == ILLEGAL
        && text.spelling(repair.from()).codePoints().noneMatch(Character::isLetterOrDigit);
  }

  private Edit insertion() {
    int from = repair.from();
    TokenKind first = repair.firstKind();
    StringBuilder words = new StringBuilder();
    for (InsertedToken word : repair.words()) {
      words
          .append(words.isEmpty() || TIGHT_LEFT.contains(word.kind()) ? "" : " ")
          .append(word.spelling());
    }
    if (from > 0
        && LINE_STARTERS.contains(first)
        && text.startsLine(from)
        && text.kind(from) != SEMICOLON
        && LINE_END.matcher(source).find()) {
      return ownLine(words.toString());
    }
    if (!text.startsLine(from) && repair.words().size() == 1 && TIGHT_RIGHT.contains(first)) {
      int next = text.tokens.start(from);
      boolean afterName = text.kind(from - 1) == TokenKind.IDENTIFIER;
      return new Edit(new Span(afterName ? text.tokens.end(from - 1) : next, next), first.symbol());
    }
    if (from > 0 && followsItsNeighbour(first)) {
      boolean tight = TIGHT_LEFT.contains(first) || TIGHT_RIGHT.contains(first);
      return apart(repair.span(), (tight ? "" : " ") + words);
    }
    int start = text.tokens.start(from);
    boolean ownLine = from < text.last() && text.startsLine(from) && first == BEGIN;
    return apart(
        new Span(start, start),
        words + (TIGHT_RIGHT.contains(first) ? "" : ownLine ? lineEnd() + text.margin(from) : " "));
  }

  /** Puts the words on a new line after that of the token before, under what they belong to. */
  private Edit ownLine(String words) {
    int from = repair.from();
    int opener = repair.before().required().opener();
    int owner =
        repair.firstKind() == BEGIN
            ? from - 1
            : repair.closesRepair() ? Math.max(0, opener - 1) : opener;
    int end = text.lineSpan(from - 1).end();
    return new Edit(new Span(end, end), lineEnd() + text.margin(owner) + words);
  }

  private String lineEnd() {
    Matcher lineEnd = LINE_END.matcher(source);
    return lineEnd.find() ? lineEnd.group() : " ";
  }

  /** Takes the token's line with it if that holds nothing else, or else one space beside it. */
  private Edit deletion() {
    Span span = repair.span();
    int token = repair.from();
    Span line = text.lineSpan(token);
    if (text.startsLine(token)
        && text.line(token) > 1
        && source.substring(span.end(), line.end()).isBlank()) {
      return new Edit(
          new Span(text.tokens.source().line(text.line(token) - 1).end(), line.end()), "");
    }
    boolean spaceBefore = !text.startsLine(token) && source.startsWith(" ", span.start() - 1);
    boolean spaceAfter = source.startsWith(" ", span.end());
    if (spaceAfter && (spaceBefore || text.startsLine(token))) {
      return new Edit(new Span(span.start(), span.end() + 1), "");
    }
    return apart(
        spaceBefore && span.end() == line.end() ? new Span(span.start() - 1, span.end()) : span,
        "");
  }

  /** A mark such as ':' touches the token before it, but what replaces it may not. */
  private Edit replacementOfToken() {
    int from = repair.from();
    boolean touches = from > 0 && text.tokens.end(from - 1) == text.tokens.start(from);
    boolean space =
        touches
            && TIGHT_LEFT.contains(text.kind(from))
            && !TIGHT_LEFT.union(TIGHT_RIGHT).contains(repair.firstKind());
    return replacement((space ? " " : "") + repair.words().get(0).spelling());
  }

  private Edit replacement(String replacement) {
    return apart(repair.span(), replacement);
  }

  private Edit swap() {
    Span one = text.tokens.span(repair.from());
    Span other = text.tokens.span(repair.from() + 1);
    String between = source.substring(one.end(), other.start());
    return apart(
        repair.span(),
        repair.words().get(0).spelling()
            + (between.isEmpty() ? " " : between)
            + repair.words().get(1).spelling());
  }

  /** Adds the spaces that keep an edit from running into its neighbours. */
  private Edit apart(Span span, String replacement) {
    char before = span.start() == 0 ? ' ' : source.charAt(span.start() - 1);
    char after = span.end() == source.length() ? ' ' : source.charAt(span.end());
    if (replacement.isEmpty()) {
      return new Edit(span, join(before, after) ? " " : "");
    }
    return new Edit(
        span,
        (join(before, replacement.charAt(0)) ? " " : "")
            + replacement
            + (join(replacement.charAt(replacement.length() - 1), after) ? " " : ""));
  }

  private boolean join(char left, char right) {
    String operators = text.tokens.language().operatorCharacters();
    return (Character.isLetterOrDigit(left) && Character.isLetterOrDigit(right))
        || (operators.indexOf(left) >= 0 && operators.indexOf(right) >= 0)
        || (left == ':' && right == '=');
  }
}

package org.minitri.repair;

import static org.minitri.scanner.TokenKind.*;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;

/**
 * How unlikely each slip is, where 100 is a token left out or put in for no known reason. A token
 * that is not named here, such as a keyword that a student adds, gets the general costs.
 */
final class Costs {
  static final int LEAST = 30;

  /** The most that a well-known slip costs. */
  static final int FAMILIAR = 89;

  static final int GENERAL = 100;
  static final int INVENTION = 115;
  static final int SWAP = 125;
  static final int REPLACEMENT = 140;
  static final int KEYWORD_AS_NAME = 95;
  static final int UNREADABLE_LINE = 230;

  /** What each further token of one insertion adds. */
  static final int FURTHER_TOKEN = 45;

  /** For a closer or a {@code begin} in the place that the indentation suggests. */
  static final int BY_INDENTATION = 60;

  private static final TokenSet OFTEN_LEFT_OUT =
      TokenSet.of(SEMICOLON, COMMA, RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, THEN, DO, IN, OF);
  private static final TokenSet SOMETIMES_LEFT_OUT =
      TokenSet.of(END, ELSE, COLON, BECOMES, IS, VAR, CONST);
  private static final TokenSet NEVER_AFTER_SEMICOLON =
      TokenSet.of(ELSE, IN, END, END_OF_TEXT, DO, THEN, RIGHT_PAREN);

  /** Each of these is easily typed for another of its group. */
  private static final List<Set<String>> CONFUSED =
      List.of(
          Set.of("=", ":=", "~", ":"),
          Set.of("==", ":=", "~"),
          Set.of("<-", ":="),
          Set.of("=:", ":="),
          Set.of("-", "~"),
          Set.of("is", "~"),
          Set.of(";", ",", ":"),
          Set.of(".", ",", ";"),
          Set.of(")", "]", "}"),
          Set.of("(", "[", "{"),
          Set.of("then", "do"));

  private Costs() {}

  static int ofInserting(TokenKind kind, Text text, int before) {
    boolean atLineBreak = text.startsLine(before);
    if (!kind.hasFixedSpelling()) {
      return kind == OPERATOR && atLineBreak ? REPLACEMENT : INVENTION;
    }
    if (kind == SEMICOLON) {
      return atLineBreak ? 45 : 80;
    }
    if (OFTEN_LEFT_OUT.contains(kind)) {
      return kind == COMMA ? 65 : 70;
    }
    return SOMETIMES_LEFT_OUT.contains(kind) ? 80 : GENERAL + 5;
  }

  static int ofDeleting(Text text, int token) {
    TokenKind kind = text.kind(token);
    if (kind == SEMICOLON && NEVER_AFTER_SEMICOLON.contains(text.kind(token + 1))) {
      return 45;
    }
    if (token > 0 && text.spelling(token).equals(text.spelling(token - 1))) {
      return 65;
    }
    return kind == ILLEGAL ? 80 : GENERAL;
  }

  static int ofReplacing(String written, String meant) {
    for (Set<String> group : CONFUSED) {
      if (group.contains(written) && group.contains(meant)) {
        return written.equals("=") ? 50 : 60;
      }
    }
    return REPLACEMENT;
  }

  /** Returns the cost of reading a name as a keyword, which is the general one if they differ. */
  static int ofMisspelling(String name, String keyword) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals(keyword)) {
      return LEAST;
    }
    if (Set.of("procedure", "function", "constant", "variable").contains(lower)
        && lower.startsWith(keyword)) {
      return 40;
    }
    int distance =
        Math.abs(lower.length() - keyword.length()) > 2
            ? -1
            : new DamerauLevenshteinDistance(2).apply(lower, keyword);
    if (distance == 1) {
      // A name such as n or id is near 'in' by chance.
      boolean byChance =
          keyword.length() == 2 && !new StringBuilder(lower).reverse().toString().equals(keyword);
      return byChance ? 85 : 40;
    }
    return distance == 2 && keyword.length() >= 5 ? 85 : REPLACEMENT;
  }
}

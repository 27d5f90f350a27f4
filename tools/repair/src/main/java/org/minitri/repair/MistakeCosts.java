package org.minitri.repair;

import static org.minitri.scanner.TokenKind.*;
import static org.minitri.scanner.TokenKind.LEFT_PAREN;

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
final class MistakeCosts {
  static final int LEAST = 30;

  /** The most that a slip costs if the text itself shows it, as a misspelling does. */
  static final int EVIDENT = 40;

  /** The most that a well-known slip costs. */
  static final int FAMILIAR = 89;

  static final int GENERAL = 100;
  static final int INVENTION = 115;
  static final int SWAP = 125;
  static final int REPLACEMENT = 140;

  static final int UNREADABLE_LINE = 230;

  /** What each further token of one insertion adds. */
  static final int FURTHER_TOKEN = 45;

  /** What a repair adds if it touches the one before, because one slip is likelier than two. */
  static final int CROWDING = 45;

  /** For a closer or a {@code begin} in the place that the indentation suggests. */
  static final int BY_INDENTATION = 60;

  /** What an edit adds if it puts a command where its indentation says that it does not belong. */
  static final int AGAINST_INDENTATION = 100;

  private static final TokenSet OFTEN_LEFT_OUT =
      TokenSet.of(SEMICOLON, COMMA, RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, THEN, DO, IN, OF);
  private static final TokenSet SOMETIMES_LEFT_OUT =
      TokenSet.of(END, ELSE, COLON, BECOMES, IS, VAR, CONST);
  private static final TokenSet NEVER_AFTER_SEMICOLON =
      TokenSet.of(ELSE, IN, END, END_OF_TEXT, DO, THEN, RIGHT_PAREN);

  /** These are called, never assigned to. */
  private static final Set<String> PROCEDURES =
      Set.of(
          "get", "getint", "geteol", "put", "putint", "puteol", "print", "println", "write",
          "writeln");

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

  private MistakeCosts() {}

  static int ofInserting(TokenKind kind, ProgramText text, int before) {
    boolean atLineBreak = text.startsLine(before);
    if (!kind.hasFixedSpelling()) {
      return kind == OPERATOR && atLineBreak ? REPLACEMENT : INVENTION;
    }
    if (kind == LEFT_PAREN && before > 0 && PROCEDURES.contains(text.spelling(before - 1))) {
      return LEAST;
    }
    if (kind == SEMICOLON) {
      return atLineBreak ? 45 : 80;
    }
    if (OFTEN_LEFT_OUT.contains(kind)) {
      return kind == COMMA ? 65 : 70;
    }
    return SOMETIMES_LEFT_OUT.contains(kind) ? 80 : GENERAL + 5;
  }

  static int ofInsertingBoth(TokenKind first, TokenKind second, ProgramText text, int before) {
    int cost = ofInserting(first, text, before);
    boolean noArguments = first == LEFT_PAREN && second == RIGHT_PAREN;
    return noArguments
        ? Math.min(cost + 10, FAMILIAR)
        : cost + Math.max(ofInserting(second, text, before), 60);
  }

  /** Once a keyword has been declared as a name, it will be used as one. */
  static int ofKeywordAsName(ProgramText text, int token) {
    return text.isDeclared(text.kind(token)) ? EVIDENT : 95;
  }

  static int ofDeleting(ProgramText text, int token, int error) {
    TokenKind kind = text.kind(token);
    if (kind == SEMICOLON && NEVER_AFTER_SEMICOLON.contains(text.kind(token + 1))) {
      return 45;
    }
    if (token > 0 && text.spelling(token).equals(text.spelling(token - 1))) {
      return text.startsLine(token) ? 80 : 65;
    }
    if (kind == ILLEGAL) {
      return 80;
    }
    // A name or an operator that the parser took was more likely meant than not.
    return kind.hasFixedSpelling() || token == error ? GENERAL : INVENTION + 5;
  }

  static int ofReplacing(String written, String meant) {
    for (Set<String> group : CONFUSED) {
      if (group.contains(written) && group.contains(meant)) {
        return written.equals("=") ? EVIDENT : 60;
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

package org.minitri.repair;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.minitri.scanner.TokenKind.*;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minitri.parser.Phrase;
import org.minitri.parser.SyntaxErrors;
import org.minitri.scanner.TokenKind;
import org.minitri.source.Diagnostic;

/**
 * Names the cause of a mistake, given the repair that undoes it. {@link ForeignSyntaxCatalogue} has
 * its own.
 */
final class RepairMessages {
  /** What a symbol is for, for a beginner who has written another in its place. */
  private static final Map<TokenKind, String> PURPOSE =
      Map.of(
          BECOMES, "an assignment is written with ':='",
          IS, "a name is bound to its meaning with '~'",
          COLON, "a type comes after ':'",
          SEMICOLON, "commands and declarations are separated by ';'",
          COMMA, "these items are separated by ','",
          OPERATOR, "a comparison is written with '='",
          THEN, "the condition of an 'if' is followed by 'then'",
          DO, "the condition of a 'while' is followed by 'do'",
          IN, "the declarations of a 'let' are followed by 'in'",
          ELSE, "every 'if' must have an 'else'");

  private static final Map<TokenKind, TokenKind> OPENERS =
      Map.of(RIGHT_PAREN, LEFT_PAREN, RIGHT_BRACKET, LEFT_BRACKET, RIGHT_BRACE, LEFT_BRACE);

  /** A repair further back than this is a guess, so its error stands where the parser was stuck. */
  private static final int NEAR = 8;

  private final ProgramText text;
  private final Repair repair;
  private final int from;

  private RepairMessages(ProgramText text, Repair repair) {
    this.text = text;
    this.repair = repair;
    this.from = repair.from();
  }

  /** Returns the error, without its fix. {@code closed} says if a later repair adds a closer. */
  static Diagnostic of(ProgramText text, Repair repair, boolean closed) {
    RepairMessages messages = new RepairMessages(text, repair);
    return switch (repair.cause()) {
      case MISSING -> messages.missing(closed);
      case EXTRA -> messages.extra();
      case WRONG -> messages.wrong();
      case SWAPPED -> messages.swapped();
      case MISSPELT -> messages.misspelt();
      case KEYWORD_AS_NAME ->
          messages.error(
              "keyword-as-name",
              text.quote(repair.from()) + " is a keyword, so it cannot be a name",
              "choose another name");
      case UNREADABLE -> unreadable(text, repair);
      case HABIT -> messages.habit(requireNonNull(repair.habit()));
    };
  }

  /** Returns the error for text that no one slip explains: what the parser expected there. */
  static Diagnostic unreadable(ProgramText text, Repair repair) {
    ParseStack stack = repair.before();
    for (int token = repair.from(); token < repair.error(); token++) {
      stack = requireNonNull(stack.after(text.kind(token), token));
    }
    return SyntaxErrors.unexpected(text.tokens, repair.error(), stack.expected(), stack.phrase());
  }

  private Diagnostic habit(ForeignSyntax.Match match) {
    return error(match.habit().code(), match.message(), match.help());
  }

  private Diagnostic missing(boolean closed) {
    TokenKind kind = repair.firstKind();
    ParseStack required = repair.before().required();
    Phrase phrase = repair.before().phrase();
    boolean isWholePhrase =
        !required.isAtTerminal()
            && phrase != null
            && repair.words().stream()
                .map(InsertedToken::kind)
                .limit(required.shortest().size())
                .toList()
                .equals(required.shortest());
    if (!kind.hasFixedSpelling() || isWholePhrase) {
      return missingPhrase(kind, phrase, isWholePhrase);
    }
    if (kind == BEGIN) {
      return missingBegin(closed);
    }
    if (closed && OPENERS.containsValue(kind)) {
      return missingBrackets(kind);
    }
    if (required.isAt(kind) && (kind == END || OPENERS.containsKey(kind))) {
      return unclosed(kind, openerOf(required, kind));
    }
    String code =
        kind == SEMICOLON
            ? "missing-semicolon"
            : kind.isKeyword() ? "missing-keyword" : "missing-symbol";
    String purpose = PURPOSE.containsKey(kind) ? ": " + PURPOSE.get(kind) : "";
    return error(code, kind.description() + " is missing " + place() + purpose, insertion());
  }

  private Diagnostic missingPhrase(TokenKind kind, @Nullable Phrase phrase, boolean isWhole) {
    boolean standsAlone =
        repair.words().size() == 1
            && phrase != null
            && !phrase.first().contains(BEGIN)
            && text.kind(from) != COLON
            && text.kind(from) != LEFT_PAREN
            && text.kind(from) != DOT
            && text.kind(from) != LEFT_BRACKET;
    String what =
        phrase != null && kind != OPERATOR && (isWhole || standsAlone)
            ? phrase.name()
            : kind.description();
    return error("missing-phrase", what + " is missing " + place(), "write " + what + " here");
  }

  private Diagnostic missingBegin(boolean closed) {
    String where = " before " + text.quote(from) + " on line " + text.line(from);
    Diagnostic error =
        closed
            ? atError(
                    "missing-begin",
                    "only one command can stand "
                        + (from == 0 ? "in a program" : "after " + text.quote(from - 1))
                        + ", unless several are put in 'begin ... end'")
                .withHelp("insert 'begin'" + where + ", and 'end' after the last of the commands")
            : atError("missing-begin", "a 'begin' is missing" + where)
                .withHelp("insert 'begin' there");
    return error.withNote("the commands start here", text.tokens.span(from));
  }

  private Diagnostic missingBrackets(TokenKind opener) {
    String brackets = opener == LEFT_PAREN ? "parentheses" : "brackets";
    return Diagnostic.error(
            "missing-symbol",
            brackets + " are missing around the phrase that starts with " + text.quote(from),
            text.tokens.span(from))
        .withHelp("insert " + opener.description() + " before it, and close that after it");
  }

  private Diagnostic unclosed(TokenKind closer, int opener) {
    String code = closer == END ? "missing-end" : "unclosed-bracket";
    String message =
        "the "
            + text.quote(opener)
            + " on line "
            + text.line(opener)
            + " is never closed: "
            + closer.description()
            + " is missing";
    Diagnostic error =
        isNear()
            ? error(code, message, insertion())
            : atError(code, message)
                .withHelp("by the indentation, 'end' belongs after line " + text.line(from - 1));
    return error.withNote("it is opened here", text.tokens.span(opener));
  }

  /** A bracket need not be the first token of its production, as in {@code proc p(}. */
  private int openerOf(ParseStack required, TokenKind closer) {
    for (int token = required.opener(); token < from; token++) {
      if (text.kind(token) == OPENERS.get(closer)) {
        return token;
      }
    }
    return required.opener();
  }

  private Diagnostic extra() {
    String token = text.quote(from);
    return switch (text.kind(from)) {
      case ILLEGAL -> SyntaxErrors.illegal(text.tokens, from).withHelp("remove it");
      case END ->
          isNear()
              ? error(
                  "extra-end",
                  "this 'end' closes nothing: there is one 'end' too many",
                  "remove it, or add the 'begin' that it belongs to")
              : atError("extra-end", "there is one 'end' too many")
                  .withNote("by its indentation, this one closes nothing", repair.span())
                  .withHelp("remove it, or add the 'begin' that it belongs to");
      case SEMICOLON ->
          from > 0 && text.kind(from - 1) == SEMICOLON
              ? error("extra-semicolon", "this ';' repeats the one before it", "remove the ';'")
              : error(
                  "extra-semicolon",
                  "';' cannot stand before "
                      + text.quote(from + 1)
                      + (text.kind(from + 1).isKeyword() || from + 1 == text.last()
                          ? ": it separates, and does not end"
                          : ""),
                  "remove the ';'");
      default ->
          error("extra-token", token + " does not belong here" + expectation(), "remove " + token);
    };
  }

  /** What was expected says something only at the token where the parser was stuck. */
  private String expectation() {
    ParseStack stack = repair.before();
    return from == repair.error()
        ? "; expected " + SyntaxErrors.describe(stack.expected(), stack.phrase())
        : "";
  }

  private Diagnostic wrong() {
    InsertedToken word = repair.words().get(0);
    String written = text.quote(from);
    if (text.kind(from) == ILLEGAL && !repair.isFamiliar()) {
      return SyntaxErrors.illegal(text.tokens, from)
          .withHelp("write " + word.kind().description() + " in its place");
    }
    if (word.isInvented()) {
      return SyntaxErrors.unexpected(
              text.tokens, from, repair.before().expected(), repair.before().phrase())
          .withHelp("write " + word.kind().description() + " in its place");
    }
    if (repair.isAssignmentInValue()) {
      return error(
          "wrong-token",
          "an assignment cannot stand inside an expression",
          "make it a command of its own, or write '=' to compare");
    }
    String meant = "'" + word.spelling() + "'";
    String message =
        repair.isFamiliar() && PURPOSE.containsKey(word.kind())
            ? PURPOSE.get(word.kind()) + ", not " + written
            : "expected " + meant + ", but found " + written;
    return error("wrong-token", message, "replace " + written + " with " + meant);
  }

  private Diagnostic swapped() {
    return error(
        "swapped-tokens",
        text.quote(from) + " and " + text.quote(from + 1) + " are in the wrong order",
        "put " + text.quote(from + 1) + " first");
  }

  private Diagnostic misspelt() {
    String keyword = repair.firstKind().description();
    return text.spelling(from).equalsIgnoreCase(repair.firstKind().symbol())
        ? error(
            "capitalised-keyword",
            "keywords are in lower case, so " + text.quote(from) + " is read as a name",
            "write " + keyword)
        : error(
            "misspelt-keyword",
            text.quote(from) + " is not a keyword; did you mean " + keyword + "?",
            "write " + keyword);
  }

  private String place() {
    boolean before =
        from == 0
            || (repair.firstKind().hasFixedSpelling()
                && !TextEdits.followsItsNeighbour(repair.firstKind()));
    return before ? "before " + text.quote(from) : "after " + text.quote(from - 1);
  }

  private String insertion() {
    if (repair.words().stream().anyMatch(InsertedToken::isInvented)) {
      return "insert " + repair.firstKind().description() + " and what must follow it";
    }
    List<InsertedToken> words = repair.words();
    return "insert '"
        + words.stream().limit(8).map(InsertedToken::spelling).collect(joining(" "))
        + (words.size() > 8 ? " ...'" : "'");
  }

  private boolean isNear() {
    return repair.error() - from <= NEAR;
  }

  private Diagnostic error(String code, String message, String help) {
    boolean opens =
        repair.cause() == Repair.Cause.MISSING
            && repair.firstKind().hasFixedSpelling()
            && !TextEdits.followsItsNeighbour(repair.firstKind());
    return Diagnostic.error(code, message, opens ? text.tokens.span(from) : repair.span())
        .withHelp(help);
  }

  private Diagnostic atError(String code, String message) {
    return Diagnostic.error(code, message, text.tokens.span(repair.error()));
  }
}

package org.minitri.repair;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.scanner.TokenKind;
import org.minitri.source.Span;

/**
 * One edit of the tokens: those from {@code from} up to {@code to} give way to {@code words}.
 *
 * @param cost how unlikely it is that this is what the writer meant; see {@link MistakeCosts}
 * @param before the parser's stack at {@code from}
 * @param error the token at which the parser was stuck
 * @param span the text that the error message points at
 */
record Repair(
    int from,
    int to,
    List<InsertedToken> words,
    int cost,
    Cause cause,
    ParseStack before,
    int error,
    Span span,
    ForeignSyntax.@Nullable Match habit) {
  /** Which kind of slip the edit undoes. */
  enum Cause {
    /** Tokens were left out. */
    MISSING,
    /** One token is too many. */
    EXTRA,
    /** One token stands for another. */
    WRONG,
    SWAPPED,
    MISSPELT,
    KEYWORD_AS_NAME,
    /** A whole line makes no sense. */
    UNREADABLE,
    HABIT
  }

  /** Tells whether this is a slip that people often make, rather than a last resort. */
  boolean isFamiliar() {
    return cost <= MistakeCosts.FAMILIAR;
  }

  /** Returns the offset after the text that this repair deals with. */
  int endOffset() {
    return words.isEmpty()
        ? span.end()
        : Math.max(span.end(), words.get(words.size() - 1).span().end());
  }

  /**
   * Tells whether this reads {@code :=} as {@code =} outside a condition, where it is no mere slip.
   */
  boolean isAssignmentInValue() {
    ParseStack required = before.required();
    return cause == Cause.WRONG
        && words.get(0).spelling().equals("=")
        && !required.isAt(TokenKind.THEN)
        && !required.isAt(TokenKind.DO)
        && !required.isAt(TokenKind.RIGHT_PAREN);
  }

  TokenKind firstKind() {
    return words.get(0).kind();
  }

  /**
   * Tells whether this supplies the closer of a block or a bracket that an earlier repair opened.
   */
  boolean closesRepair() {
    ParseStack required = before.required();
    return required.isOwedByRepair()
        && !words.isEmpty()
        && required.isAt(firstKind())
        && cause != Cause.MISSPELT
        && cause != Cause.SWAPPED;
  }
}

package org.minitri.parser.handwritten;

import static org.minitri.scanner.TokenKind.END_OF_TEXT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Node;
import org.minitri.parser.Parser;
import org.minitri.parser.Phrase;
import org.minitri.parser.SyntaxErrors;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;

/**
 * The helpers that rule methods are written with, and the synch-set recovery behind them. The
 * numbered rules are those of {@code docs/recovery.md}.
 */
public abstract class RecoveringCursor extends TokenCursor {
  /** How many tokens must match after an error before the next is reported. */
  private static final int QUIET_TOKENS = 3;

  final List<Diagnostic> diagnostics = new ArrayList<>();

  /** How many phrases may be open. It is lower on a thread whose stack may be small. */
  int nestingLimit = Parser.MAX_NESTING;

  private int nesting;

  /** The position from which tokens have matched since the last error, but for skipped ones. */
  private int matchedFrom = -QUIET_TOKENS;

  /** The bits of the kinds that were looked for, in vain, since the last token was taken. */
  private long expected;

  private @Nullable Phrase expectedPhrase;
  private int expectedPhraseAt;
  private int skippedFrom;

  protected RecoveringCursor(Tokens tokens) {
    super(tokens);
  }

  @Override
  protected final void acceptIt() {
    super.acceptIt();
    expected = 0;
  }

  /** Tells whether the current token is of a kind that may stand here, but need not. */
  protected final boolean at(TokenKind kind) {
    if (ordinal == kind.ordinal()) {
      return true;
    }
    expected |= 1L << kind.ordinal();
    return false;
  }

  /** Tells whether a phrase that may stand here, but need not, starts here. */
  protected final boolean at(Phrase phrase) {
    if (isIn(phrase.first())) {
      return true;
    }
    expected |= phrase.first().bits();
    expectedPhrase = phrase;
    expectedPhraseAt = position;
    return false;
  }

  /** Takes a token that must stand here. A missing one is treated as inserted (rule 1). */
  protected final void accept(TokenKind kind) {
    if (ordinal == kind.ordinal() || expect(TokenSet.of(kind))) {
      acceptIt();
    }
  }

  /** Does as {@link #accept}, and returns the spelling, which is empty if the token is missing. */
  protected final String acceptSpelling(TokenKind kind) {
    if (ordinal != kind.ordinal() && !expect(TokenSet.of(kind))) {
      return "";
    }
    String spelling = tokens.spelling(position);
    acceptIt();
    return spelling;
  }

  /** Tells whether one of {@code kinds} is current, if need be after one stray token (rule 2). */
  protected final boolean expect(TokenSet kinds) {
    if (isIn(kinds)) {
      return true;
    }
    report(kinds);
    return dropStrayBefore(kinds);
  }

  /**
   * Opens a phrase, skipping to its start if need be (rule 3). After {@code true} the caller reads
   * the phrase and calls {@link #leave}; after {@code false} it returns an error node that spans
   * {@link #skipped}.
   */
  protected final boolean enter(Phrase phrase) {
    if (!at(phrase)) {
      skippedFrom = start();
      report(phrase.first());
      if (!resumeAt(phrase.first(), phrase.synch())) {
        return false;
      }
    }
    checkNesting();
    nesting++;
    return true;
  }

  /** Opens a phrase that may be empty, unless it is. Right after an error, it skips (rule 4). */
  protected final boolean enterUnlessEmpty(Phrase phrase) {
    if (position == matchedFrom) {
      resumeAt(phrase.first(), phrase.synch());
    }
    checkNesting();
    return at(phrase) && enter(phrase);
  }

  /** Closes the phrase that {@link #enter} opened, and returns its node. */
  protected final <T extends Node> T leave(T node) {
    nesting--;
    return node;
  }

  /** Returns the span of the tokens that {@link #enter} skipped in vain. */
  protected final long skipped() {
    return spanFrom(skippedFrom);
  }

  /**
   * Is called after each item of a list, takes the separator, and tells whether another item
   * follows (rule 5).
   *
   * @param closer the token that stands after this list
   */
  protected final boolean nextItem(ListRule list, TokenKind closer) {
    if (!at(list.separator()) && currentToken() != closer) {
      TokenSet ends = TokenSet.of(list.separator(), closer);
      report(ends);
      TokenSet stop = closer == END_OF_TEXT ? ends : ends.union(list.synch());
      if (!dropStrayBefore(ends) && resumeAt(list.first(), stop)) {
        return true;
      }
    }
    if (currentToken() != list.separator()) {
      return false;
    }
    acceptIt();
    return true;
  }

  /**
   * Is called where the program should end. If it does not, this skips to the next token in {@code
   * first}, and tells whether there is one (rule 6).
   *
   * @param firstTime whether to report the surplus text; it is one mistake however long it is
   */
  protected final boolean goesOn(TokenSet first, boolean firstTime) {
    if (firstTime && currentToken() != END_OF_TEXT) {
      report(TokenSet.of(END_OF_TEXT));
    }
    return resumeAt(first, TokenSet.EMPTY);
  }

  /** Reports the current token, unless the last error is too near (rule 7). */
  private void report(TokenSet kinds) {
    if (position - matchedFrom >= QUIET_TOKENS) {
      Phrase phrase = expectedPhraseAt == position ? expectedPhrase : null;
      diagnostics.add(
          SyntaxErrors.unexpected(tokens, position, new TokenSet(expected).union(kinds), phrase));
    }
    matchedFrom = position;
  }

  private boolean dropStrayBefore(TokenSet kinds) {
    boolean stray = currentToken() != END_OF_TEXT && kinds.contains(tokens.kind(position + 1));
    if (stray) {
      skip();
    }
    return stray;
  }

  /** Skips to a token in either set, or to the end, and tells whether it is in {@code first}. */
  private boolean resumeAt(TokenSet first, TokenSet synch) {
    while (!isIn(first) && !isIn(synch) && currentToken() != END_OF_TEXT) {
      skip();
    }
    return isIn(first);
  }

  private void skip() {
    acceptIt();
    matchedFrom++;
  }

  private void checkNesting() {
    if (nesting >= nestingLimit) {
      throw new TooDeep();
    }
  }

  private boolean isIn(TokenSet kinds) {
    return (kinds.bits() >>> ordinal & 1) != 0;
  }

  /** Unwinds the rule methods when too many phrases are open. */
  static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDeep() {
      super(null, null, false, false);
    }
  }
}

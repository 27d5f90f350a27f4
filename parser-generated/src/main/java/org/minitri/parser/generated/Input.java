package org.minitri.parser.generated;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.parser.Phrase;
import org.minitri.parser.SyntaxErrors;
import org.minitri.parser.generated.internal.Row;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** The driver's place in the tokens, what it has expected there, and the errors so far. */
final class Input {
  static final int END = TokenKind.END_OF_TEXT.ordinal();

  /** An error is reported only if so many tokens have matched since the last (rule 7). */
  private static final int QUIET_TOKENS = 3;

  private final Tokens tokens;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private int index;
  private int lookahead;
  private int matched = QUIET_TOKENS;

  /** Where the last empty phrase stands. The phrases around it reach at least that far. */
  private int reach;

  private long expected;
  private @Nullable Row expectedPhrase;
  private int expectedPhraseAt;

  Input(Tokens tokens) {
    this.tokens = tokens;
    this.lookahead = tokens.ordinal(0);
  }

  int index() {
    return index;
  }

  /** Returns the terminal of the current token. */
  int lookahead() {
    return lookahead;
  }

  /** Returns the terminal after the current one, which must not be the end. */
  int secondLookahead() {
    return tokens.ordinal(index + 1);
  }

  String spelling() {
    return tokens.spelling(index);
  }

  int offset() {
    return tokens.start(index);
  }

  void match() {
    matched++;
    skip();
  }

  void skip() {
    lookahead = tokens.ordinal(++index);
    expected = 0;
  }

  /** Notes that the current token could have been any of some terminals. */
  void couldHaveBeen(long terminals) {
    expected |= terminals;
  }

  /** Notes that a rule could have started at the current token. */
  void couldHaveStarted(Row row) {
    expected |= row.first();
    if (row.isNamedInMessages()) {
      expectedPhrase = row;
      expectedPhraseAt = index;
    }
  }

  /** Notes an error at the current token, and returns its diagnostic unless it is kept quiet. */
  @Nullable Diagnostic error(long wanted) {
    boolean quiet = matched < QUIET_TOKENS;
    matched = 0;
    if (quiet) {
      return null;
    }
    Phrase phrase =
        expectedPhrase != null && expectedPhraseAt == index ? expectedPhrase.asPhrase() : null;
    Diagnostic error =
        SyntaxErrors.unexpected(tokens, index, new TokenSet(expected | wanted), phrase);
    diagnostics.add(error);
    return error;
  }

  boolean isRightAfterError() {
    return matched == 0;
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the packed span from {@code start} to the end of the last token consumed. */
  long spanFrom(int start) {
    int end = Math.max(reach, index == 0 ? 0 : tokens.end(index - 1));
    if (end < start) {
      reach = start;
      end = start;
    }
    return Span.pack(start, end);
  }
}

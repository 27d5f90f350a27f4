package org.minitri.parser;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.minitri.parser.internal.wording.ErrorWording;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;

/** The wording of syntax errors. A parser decides where an error is and what was expected. */
public final class SyntaxErrors {
  private SyntaxErrors() {}

  /**
   * Returns the error for a token that cannot stand where it does.
   *
   * @param expected every kind of token that could stand there
   * @param phrase a phrase that could start there, which is named in place of its first tokens
   */
  public static Diagnostic unexpected(
      Tokens tokens, int index, TokenSet expected, @Nullable Phrase phrase) {
    return ErrorWording.unexpected(tokens, index, describe(expected, phrase));
  }

  /** Returns the error for an {@link TokenKind#ILLEGAL} token, wherever it stands. */
  public static Diagnostic illegal(Tokens tokens, int index) {
    return ErrorWording.illegal(tokens, index);
  }

  /** Returns the error for the token at which more than {@link Parser#MAX_NESTING} are open. */
  public static Diagnostic tooDeep(Tokens tokens, int index) {
    return ErrorWording.tooDeep(tokens, index, Parser.MAX_NESTING);
  }

  /** Returns a set in the user's words, such as "a command, ';' or 'end'". */
  public static String describe(TokenSet expected, @Nullable Phrase phrase) {
    TokenSet listed = phrase == null ? expected : expected.minus(phrase.first());
    return ErrorWording.describe(
        Language.TRIANGLE.vocabulary(), // It has every kind of token.
        phrase == null ? null : phrase.name(),
        BitSet.valueOf(new long[] {listed.bits()}));
  }

  /** Returns a token in the user's words: its spelling in quotes, cut short if it is long. */
  public static String describe(Tokens tokens, int index) {
    return ErrorWording.describe(tokens, index);
  }
}

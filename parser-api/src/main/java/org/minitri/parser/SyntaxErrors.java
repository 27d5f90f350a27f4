package org.minitri.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;
import org.minitri.source.internal.Characters;

/** The wording of syntax errors. A parser decides where an error is and what was expected. */
public final class SyntaxErrors {
  private static final int LONGEST_QUOTE = 30;

  private SyntaxErrors() {}

  /**
   * Returns the error for a token that cannot stand where it does.
   *
   * @param expected every kind of token that could stand there
   * @param phrase a phrase that could start there, which is named in place of its first tokens
   */
  public static Diagnostic unexpected(
      Tokens tokens, int index, TokenSet expected, @Nullable Phrase phrase) {
    String wanted = "expected " + describe(expected, phrase);
    Span span = tokens.span(index);
    if (tokens.size() == 1) {
      return Diagnostic.error("empty-program", wanted + ", but the program is empty", span);
    }
    if (tokens.kind(index) == TokenKind.ILLEGAL) {
      return Diagnostic.error("illegal-character", whyIllegal(tokens, index) + "; " + wanted, span);
    }
    return Diagnostic.error(
        "unexpected-token", wanted + ", but found " + describe(tokens, index), span);
  }

  /** Returns the error for an {@link TokenKind#ILLEGAL} token, wherever it stands. */
  public static Diagnostic illegal(Tokens tokens, int index) {
    return Diagnostic.error("illegal-character", whyIllegal(tokens, index), tokens.span(index));
  }

  /** Returns the error for the token at which more than {@link Parser#MAX_NESTING} are open. */
  public static Diagnostic tooDeep(Tokens tokens, int index) {
    String message =
        String.format(
            Locale.ROOT,
            "the nesting is too deep: the limit is %,d open phrases, which is at least 1,000 levels",
            Parser.MAX_NESTING);
    return Diagnostic.error("nesting-too-deep", message, tokens.span(index))
        .withHelp("move an inner part out, and give it a name");
  }

  /** Returns a set in the user's words, such as "a command, ';' or 'end'". */
  public static String describe(TokenSet expected, @Nullable Phrase phrase) {
    List<String> words = new ArrayList<>();
    if (phrase != null) {
      words.add(phrase.name());
    }
    for (TokenKind kind : phrase == null ? expected : expected.minus(phrase.first())) {
      words.add(kind.description());
    }
    String last = words.remove(words.size() - 1);
    return words.isEmpty() ? last : String.join(", ", words) + " or " + last;
  }

  /** Returns a token in the user's words: its spelling in quotes, cut short if it is long. */
  public static String describe(Tokens tokens, int index) {
    String spelling = tokens.spelling(index);
    if (spelling.isEmpty()) {
      return tokens.kind(index).description();
    }
    if (tokens.kind(index) == TokenKind.CHARACTER_LITERAL) {
      return "the character " + spelling;
    }
    if (spelling.codePointCount(0, spelling.length()) > LONGEST_QUOTE) {
      spelling = spelling.substring(0, spelling.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    return spelling.contains("'") ? '"' + spelling + '"' : "'" + spelling + "'";
  }

  private static String whyIllegal(Tokens tokens, int index) {
    int first = tokens.spelling(index).codePointAt(0);
    if (first == '\'' && TokenKind.CHARACTER_LITERAL.isIn(tokens.language())) {
      return "a character literal is one character between single quotes";
    }
    String number = first > '~' ? " (" + Characters.number(first) + ")" : "";
    return describe(tokens, index) + number + " is not part of " + tokens.language();
  }
}

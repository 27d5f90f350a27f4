package org.minitri.parser.internal.wording;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.Vocabulary;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;
import org.minitri.source.internal.Characters;

/** Words syntax errors. A parser decides where an error is and what was expected. */
public final class ErrorWording {
  private static final int LONGEST_QUOTE = 30;

  private ErrorWording() {}

  /** Returns the error for a token that stands where {@code expected}, in words, should. */
  public static Diagnostic unexpected(TokenSequence tokens, int index, String expected) {
    String wanted = "expected " + expected;
    Span span = tokens.span(index);
    if (tokens.size() == 1) {
      return Diagnostic.error("empty-program", wanted + ", but the program is empty", span);
    }
    if (tokens.terminal(index) == tokens.vocabulary().illegal()) {
      return Diagnostic.error("illegal-character", whyIllegal(tokens, index) + "; " + wanted, span);
    }
    return Diagnostic.error(
        "unexpected-token", wanted + ", but found " + describe(tokens, index), span);
  }

  /** Returns the error for an illegal token, wherever it stands. */
  public static Diagnostic illegal(TokenSequence tokens, int index) {
    return Diagnostic.error("illegal-character", whyIllegal(tokens, index), tokens.span(index));
  }

  /** Returns the error for the token at which more than {@code limit} phrases are open. */
  public static Diagnostic tooDeep(TokenSequence tokens, int index, int limit) {
    String message =
        String.format(
            Locale.ROOT,
            "the nesting is too deep: the limit is %,d open phrases, which is at least 1,000 levels",
            limit);
    return Diagnostic.error("nesting-too-deep", message, tokens.span(index))
        .withHelp("move an inner part out, and give it a name");
  }

  /**
   * Returns a choice in the user's words, such as "a command, ';' or 'end'".
   *
   * @param phrase the name of a phrase that comes first, and whose tokens are not in the set
   */
  public static String describe(Vocabulary vocabulary, @Nullable String phrase, BitSet terminals) {
    List<String> words = new ArrayList<>();
    if (phrase != null) {
      words.add(phrase);
    }
    for (int next = terminals.nextSetBit(0); next >= 0; next = terminals.nextSetBit(next + 1)) {
      words.add(vocabulary.type(next).description());
    }
    String last = words.remove(words.size() - 1);
    return words.isEmpty() ? last : String.join(", ", words) + " or " + last;
  }

  /** Returns a token in the user's words: its spelling in quotes, cut short if it is long. */
  public static String describe(TokenSequence tokens, int index) {
    String spelling = tokens.spelling(index);
    String description = tokens.type(index).description();
    if (spelling.isEmpty()) {
      return description;
    }
    boolean isQuotedLiteral =
        spelling.length() > 1
            && "'\"".indexOf(spelling.charAt(0)) >= 0
            && !tokens.type(index).hasFixedSpelling()
            && tokens.terminal(index) != tokens.vocabulary().illegal();
    if (spelling.codePointCount(0, spelling.length()) > LONGEST_QUOTE) {
      spelling = spelling.substring(0, spelling.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    if (isQuotedLiteral) {
      return description.replaceFirst("^an? ", "the ") + " " + spelling;
    }
    return spelling.contains("'") ? '"' + spelling + '"' : "'" + spelling + "'";
  }

  private static String whyIllegal(TokenSequence tokens, int index) {
    String unfinished = tokens.vocabulary().whyUnfinished(tokens.spelling(index));
    if (!unfinished.isEmpty()) {
      return unfinished;
    }
    int first = tokens.spelling(index).codePointAt(0);
    String number = first > '~' ? " (" + Characters.number(first) + ")" : "";
    String language = tokens.vocabulary().languageName();
    return describe(tokens, index) + number + " is not part of " + language;
  }
}

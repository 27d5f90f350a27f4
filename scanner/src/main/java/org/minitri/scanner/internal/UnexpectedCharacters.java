package org.minitri.scanner.internal;

import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * What both scanners do at a character that starts no token. An unusual space is skipped, a
 * character pasted from a slide is reported and read as its ASCII twin, and the rest is illegal.
 */
final class UnexpectedCharacters {
  /** A twin may continue the token before it, which is scanned again if it is no longer. */
  private static final int LONGEST_RESCAN = 64;

  private final ScannedText text;
  private final String characters;
  private final TokenBuffer tokens;
  private final Vocabulary vocabulary;

  UnexpectedCharacters(ScannedText text) {
    this.text = text;
    this.characters = text.characters();
    this.tokens = text.tokens;
    this.vocabulary = tokens.vocabulary;
  }

  /** Returns the offset at which scanning goes on. */
  int scan(int at, int literalEnd) {
    char c = characters.charAt(at);
    if (text.bytes()[at] >= 0) {
      return isQuote(String.valueOf(c)) ? scanQuoted(c, at, literalEnd) : addIllegal(at, at + 1);
    }
    if (LookalikeCharacters.isSpace(c)) {
      return at + 1;
    }
    String twin = usableTwin(c);
    if (twin.isEmpty()) {
      return scanForeignWord(at);
    }
    if (isQuote(twin)) {
      return scanQuoted(twin.charAt(0), at, literalEnd);
    }
    tokens.diagnostics.add(LookalikeCharacters.error(c, new Span(at, at + 1), twin));
    return twin.length() == 1 ? rescanWith(twin.charAt(0), at) : addTokensOf(twin, at);
  }

  private boolean isQuote(String ascii) {
    return (ascii.equals("'") || ascii.equals("\"")) && vocabulary.canStartWith(ascii.charAt(0));
  }

  private String usableTwin(char c) {
    String twin = LookalikeCharacters.twinOf(c);
    return twin.isEmpty() || !vocabulary.canStartWith(twin.charAt(0)) ? "" : twin;
  }

  /** A literal with pasted quotes ends at the next quote, or at the one after if it holds one. */
  private int scanQuoted(char quote, int start, int literalEnd) {
    int tried = 0;
    for (int close = start + 1; tried < 2 && !text.isLineEnd(close); close++) {
      char c = characters.charAt(close);
      if (c == quote || LookalikeCharacters.twinOf(c).equals(String.valueOf(quote))) {
        tried++;
        if (addIfLiteral(quote, start, close)) {
          return close + 1;
        }
      }
    }
    return addIllegal(start, literalEnd);
  }

  private boolean addIfLiteral(char quote, int start, int close) {
    int pasted = characters.charAt(start) == quote ? close : start;
    if (characters.charAt(pasted) == quote) {
      return false;
    }
    String spelling = quote + characters.substring(start + 1, close) + quote;
    int terminal = vocabulary.terminalSpelt(spelling);
    if (terminal == vocabulary.illegal()) {
      return false;
    }
    tokens.diagnostics.add(
        LookalikeCharacters.error(
            characters.charAt(pasted),
            new Span(pasted, close + 1),
            spelling.substring(pasted - start)));
    tokens.add(terminal, spelling, start, spelling.length());
    return true;
  }

  /** Puts a twin in place, and goes back to the last token if the twin may be part of it. */
  private int rescanWith(char twin, int at) {
    byte[] bytes = text.bytes();
    bytes[at] = (byte) twin;
    boolean touches = tokens.size > 0 && tokens.lastEnd() == at && bytes[at - 1] > 0;
    if (!touches
        || at - tokens.lastStart() > LONGEST_RESCAN
        || isQuote(characters.substring(at - 1, at))) {
      return at;
    }
    int start = tokens.lastStart();
    tokens.size--;
    return start;
  }

  /** The twin's first token takes the place of the pasted character, and any others are empty. */
  private int addTokensOf(String twin, int at) {
    TokenSequence parts = vocabulary.scan(Source.of("", twin));
    for (int i = 0; i < parts.size() - 1; i++) {
      tokens.add(parts.terminal(i), parts.spelling(i), i == 0 ? at : at + 1, i == 0 ? 1 : 0);
    }
    return at + 1;
  }

  /** A word in another script is one illegal token. */
  private int scanForeignWord(int start) {
    int end = start + 1;
    while (end < characters.length() && isForeign(end)) {
      end++;
    }
    return addIllegal(start, end);
  }

  private boolean isForeign(int at) {
    char c = characters.charAt(at);
    return text.bytes()[at] < 0
        && (Character.isLowSurrogate(c) || !vocabulary.canStartWith(c))
        && !LookalikeCharacters.isSpace(c)
        && usableTwin(c).isEmpty();
  }

  /** It stays out of the index, because what a quote is depends on the text after it. */
  private int addIllegal(int start, int end) {
    char first = (char) text.bytes()[start];
    if (first < 0x80 && !vocabulary.canStartWith(first)) {
      return text.addAscii(vocabulary.illegal(), start, end);
    }
    tokens.add(vocabulary.illegal(), characters.substring(start, end), start, end - start);
    return end;
  }
}

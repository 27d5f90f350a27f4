package org.minitri.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/** One language's scanning tables, derived from {@link TokenKind} and {@link Language}. */
final class Lexicon {
  // The classes of character. The first character of a token decides how the rest is scanned.
  static final byte OTHER = 0;
  static final byte BLANK = 1;
  static final byte COMMENT = 2;
  static final byte OPERATOR = 3;
  static final byte PUNCTUATION = 4;
  static final byte QUOTE = 5;
  static final byte DIGIT = 6;
  static final byte LETTER = 7;

  private static final Lexicon MINI_TRIANGLE = new Lexicon(Language.MINI_TRIANGLE);
  private static final Lexicon TRIANGLE = new Lexicon(Language.TRIANGLE);

  /** A punctuation mark, and the next to try that starts with the same character. */
  record Mark(String spelling, int code, @Nullable Mark shorter) {}

  private final byte[] classes = new byte[256];
  private final @Nullable Mark[] marks = new Mark[128];
  private final SpellingIndex fixedSpellings = new SpellingIndex();

  static Lexicon of(Language language) {
    return language == Language.TRIANGLE ? TRIANGLE : MINI_TRIANGLE;
  }

  private Lexicon(Language language) {
    classify("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", LETTER);
    classify("0123456789", DIGIT);
    classify(" \t\n\r\f\u000B", BLANK);
    classify("!", COMMENT);
    classify(language.operatorCharacters(), OPERATOR);
    if (TokenKind.CHARACTER_LITERAL.isIn(language)) {
      classify("'", QUOTE);
    }
    for (TokenKind kind : Tokens.KINDS) {
      if (kind.hasFixedSpelling() && kind.isIn(language)) {
        enter(kind);
      }
    }
  }

  private void classify(String characters, byte characterClass) {
    for (int i = 0; i < characters.length(); i++) {
      classes[characters.charAt(i)] = characterClass;
    }
  }

  private void enter(TokenKind kind) {
    String spelling = kind.symbol();
    int code = fixedSpellings.codeOf(spelling.getBytes(ISO_8859_1), 0, spelling.length(), kind);
    char first = spelling.charAt(0);
    if (classes[first] == OTHER || classes[first] == PUNCTUATION) {
      classes[first] = PUNCTUATION;
      marks[first] = insert(spelling, code, marks[first]);
    }
  }

  private static Mark insert(String spelling, int code, @Nullable Mark marks) {
    if (marks == null || marks.spelling.length() < spelling.length()) {
      return new Mark(spelling, code, marks);
    }
    return new Mark(marks.spelling, marks.code, insert(spelling, code, marks.shorter));
  }

  byte classOf(byte character) {
    return classes[character & 0xFF];
  }

  /** Returns the longest mark that starts with a character. */
  @Nullable Mark markAt(byte character) {
    return marks[character];
  }

  /** Returns an index that holds the keywords and marks, for one source to add to. */
  SpellingIndex newIndex() {
    return new SpellingIndex(fixedSpellings);
  }
}

package org.minitri.scanner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.BitSet;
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

  /** Each is built on first use, because most runs need only one. */
  private static final class Mini {
    static final Lexicon LEXICON = new Lexicon(Language.MINI_TRIANGLE);
  }

  private static final class Full {
    static final Lexicon LEXICON = new Lexicon(Language.TRIANGLE);
  }

  /** A punctuation mark, and the next to try that starts with the same character. */
  record Mark(String spelling, int code, @Nullable Mark shorter) {}

  private final byte[] classes = new byte[256];
  private final @Nullable Mark[] marks = new Mark[128];
  private final BitSet markTails = new BitSet();
  private final boolean longOperators;
  private final SpellingIndex fixedSpellings;
  private final Splitter splitter;

  static Lexicon of(Language language) {
    return language == Language.TRIANGLE ? Full.LEXICON : Mini.LEXICON;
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
    longOperators = language == Language.TRIANGLE;
    byte[] scratch = new byte[256];
    fixedSpellings = new SpellingIndex(scratch);
    for (TokenKind kind : Tokens.KINDS) {
      if (kind.hasFixedSpelling() && kind.isIn(language)) {
        String spelling = kind.symbol();
        System.arraycopy(spelling.getBytes(ISO_8859_1), 0, scratch, 0, spelling.length());
        enterMark(spelling, fixedSpellings.codeOf(0, spelling.length(), kind));
      }
    }
    splitter = new Splitter(this);
  }

  private void classify(String characters, byte characterClass) {
    for (int i = 0; i < characters.length(); i++) {
      classes[characters.charAt(i)] = characterClass;
    }
  }

  /** Keywords, and marks that look like operators, are found by their spelling alone. */
  private void enterMark(String spelling, int code) {
    char first = spelling.charAt(0);
    if (classes[first] == OTHER || classes[first] == PUNCTUATION) {
      classes[first] = PUNCTUATION;
      marks[first] = insert(spelling, code, marks[first]);
      for (int i = 1; i < spelling.length(); i++) {
        markTails.set(spelling.charAt(i));
      }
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

  boolean startsLongMark(byte character) {
    Mark longest = character < 0 ? null : marks[character];
    return longest != null && longest.spelling.length() > 1;
  }

  boolean continuesLongMark(byte character) {
    return markTails.get(character & 0xFF);
  }

  /** Tells whether an operator is a run of characters, rather than one. */
  boolean hasLongOperators() {
    return longOperators;
  }

  /** Returns an index that holds the keywords and marks, for one source to add to. */
  SpellingIndex newIndex(byte[] text) {
    return new SpellingIndex(text, fixedSpellings);
  }

  Splitter splitter() {
    return splitter;
  }
}

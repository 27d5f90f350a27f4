package org.minitri.scanner;

import java.util.ArrayList;
import java.util.List;

/** What each character can start in a language, derived from {@link TokenKind}. */
final class CharacterClasses {
  static final byte OTHER = 0;
  static final byte BLANK = 1;
  static final byte COMMENT = 2;
  static final byte OPERATOR = 3;
  static final byte PUNCTUATION = 4;
  static final byte QUOTE = 5;
  static final byte DIGIT = 6;
  static final byte LETTER = 7;

  private final byte[] classes = new byte[256];
  private final List<TokenKind> marks = new ArrayList<>();
  private final boolean longOperators;

  CharacterClasses(Language language) {
    classify("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", LETTER);
    classify("0123456789", DIGIT);
    classify(" \t\n\r\f\u000B", BLANK);
    classify("!", COMMENT);
    classify(language.operatorCharacters(), OPERATOR);
    if (TokenKind.CHARACTER_LITERAL.isIn(language)) {
      classify("'", QUOTE);
    }
    longOperators = language == Language.TRIANGLE;
    for (TokenKind kind : Tokens.KINDS) {
      if (kind.hasFixedSpelling() && kind.isIn(language)) {
        enterIfMark(kind);
      }
    }
  }

  private void classify(String characters, byte characterClass) {
    for (int i = 0; i < characters.length(); i++) {
      classes[characters.charAt(i)] = characterClass;
    }
  }

  /** Keywords, and marks that look like operators, are found by their spelling alone. */
  private void enterIfMark(TokenKind kind) {
    char first = kind.symbol().charAt(0);
    if (classes[first] == OTHER || classes[first] == PUNCTUATION) {
      classes[first] = PUNCTUATION;
      int place = 0;
      while (place < marks.size() && marks.get(place).symbol().length() > kind.symbol().length()) {
        place++;
      }
      marks.add(place, kind);
    }
  }

  byte of(byte character) {
    return classes[character & 0xFF];
  }

  List<TokenKind> marksLongestFirst() {
    return marks;
  }

  /** Tells whether an operator is a run of characters, rather than one. */
  boolean hasLongOperators() {
    return longOperators;
  }
}

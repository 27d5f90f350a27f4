package org.minitri.scanner;

import java.util.Locale;
import org.minitri.scanner.internal.Vocabulary;

/** The two languages. Triangle has every token of Mini-Triangle, and more. */
public enum Language {
  MINI_TRIANGLE("Mini-Triangle", ".mt", "+-*/<>=\\"),
  TRIANGLE("Triangle", ".tri", "+-*/<>=\\&@%^?");

  private final String title;
  private final String extension;
  private final String operatorCharacters;

  Language(String title, String extension, String operatorCharacters) {
    this.title = title;
    this.extension = extension;
    this.operatorCharacters = operatorCharacters;
  }

  /** Returns Triangle for a name that ends in {@code .tri}, and otherwise Mini-Triangle. */
  public static Language ofFile(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(TRIANGLE.extension) ? TRIANGLE : MINI_TRIANGLE;
  }

  /** Returns the usual ending of a file's name, with its dot. */
  public String extension() {
    return extension;
  }

  public String operatorCharacters() {
    return operatorCharacters;
  }

  /** Returns its tokens as the tools see those of any language. It is not part of the API. */
  public Vocabulary vocabulary() {
    return BuiltInVocabulary.of(this);
  }

  @Override
  public String toString() {
    return title;
  }
}

package org.minitri.checker.internal.errors;

import java.util.Set;
import java.util.stream.Collectors;
import org.minitri.ast.FormalParameter;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.source.internal.Characters;

/** The pieces that the checker's messages share. */
final class CheckerWording {
  /** The most that a message repeats of one name, type or phrase. */
  static final int LONGEST = 100;

  private CheckerWording() {}

  static String abridge(String text) {
    return Characters.abridge(text, LONGEST);
  }

  static String quote(String text) {
    return "'" + abridge(text) + "'";
  }

  /** Says what a name is, as in "a constant". */
  static String describe(Binding binding) {
    return switch (binding.kind()) {
      case CONSTANT ->
          binding.declaration() instanceof FormalParameter ? "a value parameter" : "a constant";
      case VARIABLE -> "a variable";
      case TYPE -> "a type";
      case PROCEDURE -> "a procedure";
      case FUNCTION -> "a function";
      case IN_ERROR -> "a name";
    };
  }

  /** Joins the first few of some words with commas. */
  static String list(Set<String> words) {
    int shown = 15;
    String first =
        words.stream().limit(shown).map(CheckerWording::quote).collect(Collectors.joining(", "));
    return words.size() > shown ? first + ", ..." : first;
  }
}

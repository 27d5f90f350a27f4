package org.minitri.repair.internal.triangle;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.minitri.repair.internal.language.LanguageProbe;

/** The conditions under which advice is true of a language. Each is tested on its table. */
final class LanguageConditions {
  /** {@code while} is as in Triangle: its body is one command, and may be a block. */
  static final Predicate<LanguageProbe> TRIANGLE_LOOP =
      reads("while a do begin a := 1; a := 1 end").and(refuses("while a do a := 1 end"));

  static final Predicate<LanguageProbe> TRIANGLE_LET = reads("let var a: T; const b ~ 1 in");

  /** A variable's declaration is a name and a type, and nothing else. */
  static final Predicate<LanguageProbe> TRIANGLE_VAR =
      TRIANGLE_LET.and(onlyAfter("let var a", ":")).and(onlyAfter("let var a: T", ";", "in"));

  static final Predicate<LanguageProbe> CHARACTERS = hasToken("'a'");
  static final Predicate<LanguageProbe> NO_STRINGS = lacksTokens("\"ab\"", "'ab'");
  static final Predicate<LanguageProbe> LINE_COMMENTS =
      language -> !language.lineComments().isEmpty();
  static final Predicate<LanguageProbe> EXCLAMATION_COMMENTS =
      language -> language.lineComments().contains("!");

  /** The operators are Mini-Triangle's, of one character each. */
  static final Predicate<LanguageProbe> MINI_OPERATORS =
      hasToken("\\").and(lacksTokens("\\/", "\\=", "<=", "//", "&", "&&", "|", "||", "%", "^"));

  private LanguageConditions() {}

  /** A program or a phrase can start with the text. */
  static Predicate<LanguageProbe> reads(String start) {
    return language -> !language.tokensAfter(start).isEmpty();
  }

  static Predicate<LanguageProbe> refuses(String start) {
    return reads(start).negate();
  }

  static Predicate<LanguageProbe> onlyAfter(String start, String... tokens) {
    return language -> language.tokensAfter(start).equals(Set.of(tokens));
  }

  static Predicate<LanguageProbe> hasToken(String text) {
    return language -> language.hasToken(text);
  }

  static Predicate<LanguageProbe> lacksTokens(String... texts) {
    return language -> Stream.of(texts).noneMatch(language::hasToken);
  }
}

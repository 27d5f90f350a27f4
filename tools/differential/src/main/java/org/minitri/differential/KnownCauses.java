package org.minitri.differential;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.TokenType;

/** The findings of a run so far, by which to guess whether a failing program shows anything new. */
final class KnownCauses {
  private record Cause(Set<String> ingredients, Difference difference) {}

  private final LanguageUnderTest language;
  private final List<Cause> causes = new ArrayList<>();

  KnownCauses(LanguageUnderTest language) {
    this.language = language;
  }

  void add(String shrunkProgram, Difference difference) {
    causes.add(new Cause(ingredients(shrunkProgram), difference));
  }

  /**
   * A parser may reject, or hang on, many things in the same words. Such a failure is known only if
   * the program also has all that a known one was shrunk to.
   */
  boolean explain(String program, Difference difference) {
    Set<String> present = ingredients(program);
    boolean telling = Symptoms.areTelling(difference);
    for (Cause cause : causes) {
      boolean alike = cause.difference().resembles(difference);
      boolean sameProgram =
          cause.difference().kind() == difference.kind() && present.equals(cause.ingredients());
      if (telling ? alike : sameProgram || (alike && present.containsAll(cause.ingredients()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the kinds of token and of comment in a program. */
  private Set<String> ingredients(String program) {
    Set<String> found = new HashSet<>();
    TokenSequence tokens = language.scan(program);
    for (int i = 0; i < tokens.size() - 1; i++) {
      TokenType type = tokens.type(i);
      boolean otherCase = type.hasFixedSpelling() && !type.symbol().equals(tokens.spelling(i));
      found.add(otherCase ? "a keyword in another case" : type.symbol());
    }
    for (String comment : language.comments(program)) {
      language.vocabulary().comments().stream()
          .map(CommentForm::opener)
          .filter(comment::contains)
          .forEach(opener -> found.add("a comment after " + opener));
    }
    return found.isEmpty() ? Set.of("nothing") : found;
  }
}

package org.minitri.checker.internal.errors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/**
 * Makes one error of the uses that clash with one declaration in the same way, since the mistake
 * may well be in the declaration.
 */
final class CommonCauses {
  /** All of these follow from one heading that lacks a {@code var}. */
  private static final Set<String> SIGNS_OF_A_FORGOTTEN_VAR = Set.of("not-a-variable", "extra-var");

  private record Cause(Span declaration, String clash) {}

  private CommonCauses() {}

  /** Takes errors in source order, and keeps the first of each cause. */
  static List<Diagnostic> merge(List<Diagnostic> errors) {
    Map<Cause, List<Diagnostic>> byCause = new LinkedHashMap<>();
    for (Diagnostic error : errors) {
      byCause.computeIfAbsent(causeOf(error), first -> new ArrayList<>(1)).add(error);
    }
    return byCause.values().stream().map(CommonCauses::asOne).toList();
  }

  /** An error's first note is at the declaration that it clashes with, if there is one. */
  private static Cause causeOf(Diagnostic error) {
    return new Cause(
        error.notes().isEmpty() ? error.span() : error.notes().get(0).span(),
        SIGNS_OF_A_FORGOTTEN_VAR.contains(error.code()) ? "var" : error.message());
  }

  private static Diagnostic asOne(List<Diagnostic> alike) {
    Diagnostic first = alike.get(0);
    List<Span> uses = alike.stream().map(Diagnostic::span).distinct().toList();
    if (uses.size() == 1) {
      return first;
    }
    String others = uses.size() == 2 ? "" : ", and in " + (uses.size() - 2) + " more of its uses";
    Diagnostic merged = first.withNote("the same goes wrong here" + others, uses.get(1));
    return first.guess().isEmpty() ? merged : merged.withGuess(guessesOf(alike));
  }

  private static List<Edit> guessesOf(List<Diagnostic> errors) {
    return errors.stream()
        .flatMap(error -> error.guess().stream())
        .sorted(Comparator.comparingInt(edit -> edit.span().start()))
        .toList();
  }
}

package org.minitri.grammar.language;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Budget;

/**
 * How the languages of two grammars compare. Whether they are equal cannot be decided in general.
 *
 * @param difference a shortest sentence that only one of them has, if one was found
 * @param sameUpTo they have the same sentences of this length and less; -1 if ε tells them apart
 * @param complete whether neither has any longer sentence, so that they are equal
 * @param outOfSteps whether the budget stopped the comparison
 * @param unshared the terminals that sentences of only one hold; if any, the languages differ
 */
public record Comparison(
    Optional<Difference> difference,
    int sameUpTo,
    boolean complete,
    boolean outOfSteps,
    List<String> unshared) {
  /** A sentence of the first grammar only, or of the second only. */
  public record Difference(List<String> sentence, boolean inFirst) {
    public Difference {
      sentence = List.copyOf(sentence);
    }
  }

  public Comparison {
    unshared = List.copyOf(unshared);
  }

  /** Says whether the languages are known to differ. */
  public boolean differs() {
    return difference.isPresent() || !unshared.isEmpty();
  }

  /** Compares the sentences of up to {@code maxLength} tokens, in at most {@code budget} steps. */
  public static Comparison of(Grammar first, Grammar second, int maxLength, long budget) {
    List<Optional<Grammar>> both =
        List.of(SentencesByLength.usefulPart(first), SentencesByLength.usefulPart(second));
    List<String> unshared = unshared(both);
    Budget steps = new Budget(budget);
    StringSets sets = new StringSets(steps);
    int length = 0;
    try {
      List<Optional<SentencesByLength>> languages =
          both.stream()
              .map(useful -> useful.map(g -> new SentencesByLength(g, sets, steps)))
              .toList();
      for (; length <= Math.min(maxLength, Sentences.MAX_LENGTH); length++) {
        int n = length;
        List<Integer> found =
            languages.stream()
                .map(l -> l.map(it -> it.sentences(n)).orElse(StringSets.NOTHING))
                .toList();
        if (!found.get(0).equals(found.get(1))) {
          Difference difference = sets.firstDifference(found.get(0), found.get(1));
          return new Comparison(Optional.of(difference), n - 1, false, false, unshared);
        }
        if (languages.stream().flatMap(Optional::stream).allMatch(language -> language.endsBy(n))) {
          return new Comparison(Optional.empty(), n, true, false, unshared);
        }
      }
      return new Comparison(Optional.empty(), length - 1, false, false, unshared);
    } catch (Budget.Exhausted e) {
      return new Comparison(Optional.empty(), length - 1, false, true, unshared);
    }
  }

  private static List<String> unshared(List<Optional<Grammar>> both) {
    Set<String> unshared = new LinkedHashSet<>();
    for (Grammar grammar : both.stream().flatMap(Optional::stream).toList()) {
      for (Terminal terminal : grammar.terminals()) {
        if (terminal != grammar.endMarker() && !unshared.add(terminal.name())) {
          unshared.remove(terminal.name());
        }
      }
    }
    return List.copyOf(unshared);
  }
}

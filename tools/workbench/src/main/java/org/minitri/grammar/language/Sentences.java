package org.minitri.grammar.language;

import java.util.ArrayList;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.derivation.ShortestYields;

/**
 * Some sentences of a grammar, each as the names of its tokens.
 *
 * @param end why there are no more
 */
public record Sentences(List<List<String>> sentences, End end) {
  /** No longer sentence is made or compared. */
  public static final int MAX_LENGTH = 1000;

  /** Why a list of sentences ends. */
  public enum End {
    /** It has as many as were asked for. */
    ENOUGH,
    /** It is the whole language, which may be empty. */
    NO_MORE,
    /** Any others are longer than was allowed. */
    TOO_LONG,
    OUT_OF_STEPS
  }

  public Sentences {
    sentences = List.copyOf(sentences);
  }

  /**
   * Lists the shortest sentences. Those of one length are in dictionary order, with the terminals
   * ordered by their first use in the grammar.
   */
  public static Sentences shortest(Grammar grammar, int count, int maxLength, long budget) {
    Grammar useful = SentencesByLength.usefulPart(grammar).orElse(null);
    if (useful == null) {
      return new Sentences(List.of(), End.NO_MORE);
    }
    List<List<String>> found = new ArrayList<>();
    Budget steps = new Budget(budget);
    try {
      StringSets sets = new StringSets(steps);
      grammar.terminals().forEach(terminal -> sets.token(terminal.name()));
      SentencesByLength language = new SentencesByLength(useful, sets, steps);
      for (int length = 0; length <= Math.min(maxLength, MAX_LENGTH); length++) {
        sets.list(language.sentences(length), new ArrayList<>(), count, found);
        if (found.size() >= count || language.endsBy(length)) {
          return new Sentences(found, found.size() >= count ? End.ENOUGH : End.NO_MORE);
        }
      }
      return new Sentences(found, End.TOO_LONG);
    } catch (Budget.Exhausted e) {
      return new Sentences(found, End.OUT_OF_STEPS);
    }
  }

  /** Makes random sentences, the same for the same seed. In a small language some may repeat. */
  public static Sentences random(
      Grammar grammar, int count, int maxLength, long seed, long budget) {
    Grammar useful = SentencesByLength.usefulPart(grammar).orElse(null);
    if (useful == null) {
      return new Sentences(List.of(), End.NO_MORE);
    }
    RandomSentences source =
        new RandomSentences(useful, Math.min(maxLength, MAX_LENGTH), seed, new Budget(budget));
    List<List<String>> found = new ArrayList<>();
    try {
      while (source.hasAny() && found.size() < count) {
        found.add(source.next());
      }
      return new Sentences(found, source.hasAny() ? End.ENOUGH : End.TOO_LONG);
    } catch (Budget.Exhausted e) {
      return new Sentences(found, End.OUT_OF_STEPS);
    }
  }

  /** Returns a length that leaves room for variety: 20 more than that of a shortest sentence. */
  public static int usualLength(Grammar grammar) {
    long least = new ShortestYields(grammar).length(grammar.start());
    return (int) Math.min(MAX_LENGTH, (least == ShortestYields.NONE ? 0 : least) + 20);
  }
}

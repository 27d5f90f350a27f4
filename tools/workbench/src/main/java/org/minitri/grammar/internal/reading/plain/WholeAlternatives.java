package org.minitri.grammar.internal.reading.plain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;

/** Counts where each word is an alternative by itself, as a word for ε would be. */
final class WholeAlternatives {
  /** What so many rules do is a habit of their writer. */
  private static final int RULES_OF_A_HABIT = 3;

  private final Map<String, Set<String>> headsAbove = new HashMap<>();
  private final Map<String, Integer> otherUses = new HashMap<>();
  private final Set<String> rightRecursive = new HashSet<>();
  private final Set<String> leftRecursive = new HashSet<>();

  WholeAlternatives(List<RawRule> rules) {
    for (RawRule rule : rules) {
      for (int i = 0; i < rule.words().size(); i++) {
        if (rule.words().get(i).kind() == Kind.NAME) {
          count(rule, i);
        }
      }
    }
  }

  private void count(RawRule rule, int at) {
    String head = rule.head().text();
    String word = rule.words().get(at).text();
    boolean first = isBoundary(rule.words(), at - 1);
    boolean last = isBoundary(rule.words(), at + 1);
    if (first && last) {
      headsAbove.computeIfAbsent(word, unused -> new HashSet<>()).add(head);
    } else {
      otherUses.merge(word, 1, Integer::sum);
    }
    if (word.equals(head) && first != last) {
      (first ? leftRecursive : rightRecursive).add(head);
    }
  }

  static boolean isBoundary(List<Lexeme> words, int at) {
    return at < 0 || at >= words.size() || words.get(at).kind() == Kind.OPERATOR;
  }

  /** Says whether the word stands alone everywhere, but for a slip among many uses. */
  boolean standsAlone(String word) {
    return RULES_OF_A_HABIT * otherUses.getOrDefault(word, 0) <= headsAbove(word).size();
  }

  /** Says whether the word is the way out of several rules like {@code rest -> + T rest}. */
  boolean endsSeveralLists(String word) {
    int lists = 0;
    for (String head : headsAbove(word)) {
      lists += rightRecursive.contains(head) && !leftRecursive.contains(head) ? 1 : 0;
    }
    return lists >= RULES_OF_A_HABIT;
  }

  private Set<String> headsAbove(String word) {
    return headsAbove.getOrDefault(word, Set.of());
  }
}

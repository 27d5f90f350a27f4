package org.minitri.grammar.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Budget;

/**
 * The textbooks' way to nullable, FIRST and FOLLOW: go through the productions in order, again and
 * again, until a round changes nothing. It is slower than {@link Analysis}, and shows its working.
 */
public final class FixedPointRounds {
  /** What is being computed. */
  public enum Goal {
    NULLABLE,
    FIRST,
    FOLLOW
  }

  /**
   * One change.
   *
   * @param added the new members of the set; none for {@link Goal#NULLABLE}
   * @param cause nothing for the end marker that follows the start symbol, in round 0
   */
  public record Gain(
      Goal goal, int round, Nonterminal of, List<Terminal> added, Optional<Production> cause) {}

  private final Grammar grammar;
  private final Budget budget;
  private final List<Gain> gains = new ArrayList<>();
  private final Map<Goal, Integer> counts = new EnumMap<>(Goal.class);
  private final Set<Symbol> nullable = new HashSet<>();
  private final Map<Symbol, Set<Terminal>> first = new HashMap<>();
  private final Map<Symbol, Set<Terminal>> follow = new HashMap<>();
  private int round;

  public FixedPointRounds(Grammar grammar, long steps) {
    this.grammar = grammar;
    budget = new Budget(steps);
    grammar.terminals().forEach(terminal -> first.put(terminal, Set.of(terminal)));
    try {
      repeat(Goal.NULLABLE, this::findNullable);
      repeat(Goal.FIRST, this::findFirst);
      round = 0;
      add(Goal.FOLLOW, grammar.start(), Set.of(grammar.endMarker()), Optional.empty());
      repeat(Goal.FOLLOW, this::findFollow);
    } catch (Budget.Exhausted e) {
      // The goal that was cut short has no count.
    }
  }

  public List<Gain> gains(Goal goal) {
    return gains.stream().filter(gain -> gain.goal == goal).toList();
  }

  /** Returns the number of the round that changed nothing, unless the budget ran out before it. */
  public Optional<Integer> count(Goal goal) {
    return Optional.ofNullable(counts.get(goal));
  }

  private void repeat(Goal goal, Consumer<Production> rule) {
    round = 0;
    int before;
    do {
      round++;
      before = gains.size();
      for (Production production : grammar.productions()) {
        budget.spend(1L + production.body().size());
        rule.accept(production);
      }
    } while (gains.size() > before);
    counts.put(goal, round);
  }

  private void findNullable(Production production) {
    if (nullable.containsAll(production.body()) && nullable.add(production.head())) {
      gains.add(
          new Gain(Goal.NULLABLE, round, production.head(), List.of(), Optional.of(production)));
    }
  }

  private void findFirst(Production production) {
    add(Goal.FIRST, production.head(), firstOf(production.body()), Optional.of(production));
  }

  private void findFollow(Production production) {
    List<Symbol> body = production.body();
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i) instanceof Nonterminal used) {
        List<Symbol> rest = body.subList(i + 1, body.size());
        Set<Terminal> after = firstOf(rest);
        if (nullable.containsAll(rest)) {
          after.addAll(follow.getOrDefault(production.head(), Set.of()));
        }
        add(Goal.FOLLOW, used, after, Optional.of(production));
      }
    }
  }

  private Set<Terminal> firstOf(List<Symbol> symbols) {
    Set<Terminal> result = new TreeSet<>(Comparator.comparingInt(Terminal::index));
    for (Symbol symbol : symbols) {
      Set<Terminal> starters = first.getOrDefault(symbol, Set.of());
      budget.spend(1L + starters.size());
      result.addAll(starters);
      if (!nullable.contains(symbol)) {
        break;
      }
    }
    return result;
  }

  private void add(Goal goal, Nonterminal to, Set<Terminal> tokens, Optional<Production> cause) {
    budget.spend(tokens.size());
    Set<Terminal> set =
        (goal == Goal.FIRST ? first : follow).computeIfAbsent(to, unused -> new HashSet<>());
    List<Terminal> added = tokens.stream().filter(token -> !set.contains(token)).toList();
    if (set.addAll(added)) {
      gains.add(new Gain(goal, round, to, added, cause));
    }
  }
}

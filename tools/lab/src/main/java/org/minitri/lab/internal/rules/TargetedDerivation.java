package org.minitri.lab.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/**
 * Derives sentences that use one production, and as few as possible of some others. The fuzzer's
 * generator cannot, because it works on the rewritten rules, in which alternatives are merged.
 */
final class TargetedDerivation {
  /** The cost of a production that is to be avoided. A token costs 1. */
  static final double AVOIDED = 1e6;

  /** An empty phrase makes a poor example, so it costs more than a short one. */
  private static final double EMPTY_PHRASE = 8;

  /** Every production costs a little, so that taking the cheapest always comes to an end. */
  private static final double ANY_PRODUCTION = 1.0 / 64;

  private static final int MOST_BY_CHANCE = 8;
  private static final double MOST_COST = 5000;

  private final Grammar grammar;
  private final Production target;
  private final SplittableRandom random;

  /** For each production, what it costs besides its symbols. */
  private final double[] ownCosts;

  /** For each nonterminal, the cost of its cheapest phrase. */
  private final double[] cheapest;

  /** The same for phrases that use the target. */
  private final double[] cheapestWithTarget;

  /**
   * Works out the costs.
   *
   * @param isVaried whether chance adds to them, so that not every sentence has the same filling
   */
  TargetedDerivation(
      Grammar grammar,
      Production target,
      Map<Production, Double> penalties,
      SplittableRandom random,
      boolean isVaried) {
    this.grammar = grammar;
    this.target = target;
    this.random = random;
    this.ownCosts = new double[grammar.productions().size()];
    for (Production production : grammar.productions()) {
      boolean isWritten = !production.head().isHelper();
      ownCosts[production.index()] =
          ANY_PRODUCTION
              + penalties.getOrDefault(production, 0.0)
              + (isWritten && production.body().isEmpty() ? EMPTY_PHRASE : 0)
              + (isWritten && isVaried ? random.nextInt(MOST_BY_CHANCE) : 0);
    }
    this.cheapest = new double[grammar.nonterminals().size()];
    this.cheapestWithTarget = new double[cheapest.length];
    findCosts(cheapest, false);
    findCosts(cheapestWithTarget, true);
  }

  private void findCosts(double[] costs, boolean withTarget) {
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Production production : grammar.productions()) {
        double cost = cost(production, withTarget);
        if (cost < costs[production.head().index()]) {
          costs[production.head().index()] = cost;
          changed = true;
        }
      }
    }
  }

  private double cost(Production production, boolean withTarget) {
    double cost = ownCosts[production.index()];
    double leastDetour = Double.POSITIVE_INFINITY;
    for (Symbol symbol : production.body()) {
      cost += symbol instanceof Nonterminal rule ? cheapest[rule.index()] : 1;
      leastDetour = withTarget ? Math.min(leastDetour, detour(symbol)) : 0;
    }
    return withTarget && !production.equals(target) ? cost + leastDetour : cost;
  }

  /** Returns how much more a symbol costs if the target is to be used within it. */
  private double detour(Symbol symbol) {
    return symbol instanceof Nonterminal rule && Double.isFinite(cheapest[rule.index()])
        ? cheapestWithTarget[rule.index()] - cheapest[rule.index()]
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a sentence, unless all are too long.
   *
   * @param around how often the context may take a production other than the cheapest
   * @param within the same for the target's own phrase
   */
  Optional<List<Terminal>> derive(int around, int within) {
    if (!(cheapestWithTarget[grammar.start().index()] % AVOIDED < MOST_COST)) {
      return Optional.empty();
    }
    Sentence sentence = new Sentence(within);
    sentence.add(grammar.start(), true, around);
    return Optional.of(sentence.terminals);
  }

  private final class Sentence {
    final List<Terminal> terminals = new ArrayList<>();
    private final int freeChoicesWithin;

    Sentence(int freeChoicesWithin) {
      this.freeChoicesWithin = freeChoicesWithin;
    }

    void add(Symbol symbol, boolean withTarget, int freeChoices) {
      if (!(symbol instanceof Nonterminal rule)) {
        terminals.add((Terminal) symbol);
        return;
      }
      List<Production> ways = nearlyCheapest(grammar.productions(rule), it -> cost(it, withTarget));
      int chosen = freeChoices > 0 ? random.nextInt(ways.size()) : 0;
      if (withTarget && ways.get(chosen).equals(target)) {
        addAll(target.body(), false, freeChoicesWithin);
      } else {
        addAll(ways.get(chosen).body(), withTarget, chosen == 0 ? freeChoices : freeChoices - 1);
      }
    }

    /** Shares the free choices out among the nonterminals, one of which may lead to the target. */
    private void addAll(List<Symbol> body, boolean withTarget, int freeChoices) {
      List<Integer> rules =
          IntStream.range(0, body.size())
              .filter(i -> body.get(i) instanceof Nonterminal)
              .boxed()
              .toList();
      int[] shares = new int[body.size()];
      for (int i = 0; i < freeChoices && !rules.isEmpty(); i++) {
        shares[rules.get(random.nextInt(rules.size()))]++;
      }
      int leading = -1;
      if (withTarget) {
        List<Integer> ways = nearlyCheapest(rules, i -> detour(body.get(i)));
        int chosen = freeChoices > 0 ? random.nextInt(ways.size()) : 0;
        leading = ways.get(chosen);
        shares[leading] = chosen == 0 ? shares[leading] : Math.max(0, shares[leading] - 1);
      }
      for (int i = 0; i < body.size(); i++) {
        add(body.get(i), i == leading, shares[i]);
      }
    }
  }

  /** Returns the cheapest first, then those that use no more of what is to be avoided. */
  private static <T> List<T> nearlyCheapest(List<T> all, ToDoubleFunction<T> cost) {
    List<T> sorted = all.stream().sorted(Comparator.comparingDouble(cost)).toList();
    double limit = cost.applyAsDouble(sorted.get(0)) + MOST_COST;
    return sorted.stream().takeWhile(it -> cost.applyAsDouble(it) < limit).toList();
  }
}

package org.minitri.grammar.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.parse.ChartRules.Goal;
import org.minitri.grammar.parse.Correction.Edit;
import org.minitri.grammar.parse.Correction.Kind;

/** CYK with costs: for each symbol and span, the fewest edits after which it derives the span. */
final class LeastEditsCorrector {
  private static final int NEVER = Integer.MAX_VALUE / 2;

  private final Grammar grammar;
  private final InputTokens input;
  private final Budget budget;
  private final ChartRules rules;
  private final int[][] costs;

  /** For a prefix, its best split; for a nonterminal, the index of its best production. */
  private final int[][] choices;

  private final Map<Symbol, BitSet> places = new HashMap<>();
  private final List<Edit> edits = new ArrayList<>();
  private final List<String> sentence = new ArrayList<>();

  LeastEditsCorrector(Grammar grammar, InputTokens input, Budget budget) {
    this.grammar = grammar;
    this.input = input;
    this.budget = budget;
    rules = new ChartRules(grammar);
    long cells = (input.size() + 1L) * (input.size() + 2L) / 2;
    budget.spend(cells * rules.nodes / 4);
    costs = new int[rules.nodes][(int) cells];
    choices = new int[rules.nodes][(int) cells];
    Stream.of(costs).forEach(row -> Arrays.fill(row, NEVER));
    for (int i = 0; i < input.size(); i++) {
      Terminal token = input.at(i).orElse(null);
      if (token != null) {
        places.computeIfAbsent(token, unused -> new BitSet()).set(i);
      }
    }
  }

  /** Returns nothing if there is no sentence within reach, as in an empty language. */
  Optional<Correction> run() {
    for (int length = 0; length <= input.size(); length++) {
      for (int from = 0; from + length <= input.size(); from++) {
        fill(from, from + length);
      }
    }
    if (cost(grammar.start(), 0, input.size()) == NEVER) {
      return Optional.empty();
    }
    collect();
    return Optional.of(new Correction(edits, sentence));
  }

  private void fill(int from, int to) {
    boolean improved;
    do {
      improved = false;
      budget.spend(1 + (long) rules.nodes * (to - from + 4) / 64);
      for (Production production : rules.productions) {
        int cost = production.body().isEmpty() ? to - from : cost(production, from, to);
        improved |= offer(production.head().index(), cell(from, to), cost, production.index());
      }
    } while (improved);
  }

  private int cost(Production production, int from, int to) {
    List<Symbol> body = production.body();
    int prefix = rules.prefix(production, 0);
    offer(prefix, cell(from, to), cost(body.get(0), from, to), from);
    for (Symbol symbol : body.subList(1, body.size())) {
      int[] shorter = costs[prefix++];
      for (int split = to; split >= from; split--) {
        offer(prefix, cell(from, to), shorter[cell(from, split)] + cost(symbol, split, to), split);
      }
    }
    return costs[prefix][cell(from, to)];
  }

  private int cost(Symbol symbol, int from, int to) {
    if (symbol instanceof Nonterminal) {
      return costs[symbol.index()][cell(from, to)];
    }
    if (symbol == grammar.endMarker()) {
      return to - from;
    }
    return from == to ? 1 : to - from - (find(symbol, from, to) < 0 ? 0 : 1);
  }

  private int find(Symbol terminal, int from, int to) {
    BitSet where = places.get(terminal);
    int place = where == null ? -1 : where.nextSetBit(from);
    return place < to ? place : -1;
  }

  private boolean offer(int node, int cell, int cost, int choice) {
    boolean better = cost < costs[node][cell];
    if (better) {
      costs[node][cell] = cost;
      choices[node][cell] = choice;
    }
    return better;
  }

  private static int cell(int from, int to) {
    return to * (to + 1) / 2 + from;
  }

  private void collect() {
    Deque<Goal> goals = new ArrayDeque<>(List.of(new Goal(grammar.start(), 0, input.size())));
    while (!goals.isEmpty()) {
      Goal goal = goals.pop();
      budget.spend(4);
      if (goal.symbol() instanceof Nonterminal head) {
        Production best =
            grammar.productions().get(choices[head.index()][cell(goal.from(), goal.to())]);
        if (best.body().isEmpty()) {
          delete(goal.from(), goal.to());
        }
        rules.push(best, goal, (prefix, from, to) -> choices[prefix][cell(from, to)], goals);
      } else if (goal.symbol() == grammar.endMarker()) {
        delete(goal.from(), goal.to());
      } else {
        keepOne(goal.symbol(), goal.from(), goal.to());
      }
    }
  }

  private void keepOne(Symbol terminal, int from, int to) {
    sentence.add(terminal.name());
    int place = find(terminal, from, to);
    if (place < 0) {
      edits.add(new Edit(from == to ? Kind.INSERT : Kind.REPLACE, from, terminal.name()));
    }
    delete(from, place);
    delete(Math.max(from, place) + 1, to);
  }

  private void delete(int from, int to) {
    for (int i = from; i < to; i++) {
      edits.add(new Edit(Kind.DELETE, i, input.word(i)));
    }
  }
}

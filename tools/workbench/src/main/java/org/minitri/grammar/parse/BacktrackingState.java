package org.minitri.grammar.parse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.parse.Move.Action;

/** What the methods that try alternatives share: their order, the log, and the furthest failure. */
final class BacktrackingState {
  final Analysis analysis;
  final InputTokens input;

  private final Budget budget;
  private final Parse parse;
  private final Map<Nonterminal, List<Production>> alternatives = new HashMap<>();
  private final Set<Terminal> expected = new HashSet<>();
  private int furthest;

  BacktrackingState(Analysis analysis, InputTokens input, Budget budget, Parse parse) {
    this.analysis = analysis;
    this.input = input;
    this.budget = budget;
    this.parse = parse;
  }

  List<Production> alternatives(Nonterminal head) {
    return alternatives.computeIfAbsent(
        head, unused -> preferredFirst(analysis.grammar(), analysis.grammar().productions(head)));
  }

  /** Returns the alternatives in source order, after those that {@code %prefer} names. */
  static List<Production> preferredFirst(Grammar grammar, List<Production> alternatives) {
    return alternatives.stream()
        .sorted(Comparator.comparing(production -> !grammar.isPreferred(production)))
        .toList();
  }

  /** Says whether a terminal stands at a position, and remembers that it was wanted there. */
  boolean sees(Terminal terminal, int position) {
    expect(Set.of(terminal), position);
    return input.has(terminal, position);
  }

  void expect(Set<Terminal> tokens, int position) {
    if (position > furthest) {
      furthest = position;
      expected.clear();
    }
    if (position == furthest) {
      budget.spend(tokens.size() / 8);
      expected.addAll(tokens);
    }
  }

  void log(Action action, PersistentStack<?> stack, int position, String description) {
    budget.spend(1);
    parse.add(
        () ->
            new Move(
                action, stack.asText(), position, Optional.empty(), Optional.empty(), description));
  }

  void log(
      Action action, PersistentStack<?> stack, int position, String verb, Production production) {
    budget.spend(1L + production.body().size() / 4);
    parse.add(
        () ->
            new Move(
                action,
                stack.asText(),
                position,
                Optional.of(production),
                Optional.empty(),
                verb + " " + production));
  }

  void accept(PersistentStack<?> stack, PersistentStack<Production> derivation) {
    log(Action.ACCEPT, stack, input.size(), "accept");
    parse.accept(derivation.oldestFirst());
  }

  void reject(PersistentStack<?> stack, int position) {
    log(Action.REJECT, stack, position, "reject");
    parse.problems.add(input.unexpected(furthest, expected));
  }
}

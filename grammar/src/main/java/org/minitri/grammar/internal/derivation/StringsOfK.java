package org.minitri.grammar.internal.derivation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.algorithm.Worklist;

/** Arithmetic on sets of terminal strings that are cut off after k tokens. */
public final class StringsOfK {
  private final Grammar grammar;
  private final int k;
  private final Budget budget;
  private final List<Set<List<Terminal>>> first = new ArrayList<>();
  private final List<Set<List<Terminal>>> follow = new ArrayList<>();

  /**
   * Computes FIRST_k now, and FOLLOW_k when it is first needed. Useless rules add nothing to them.
   */
  public StringsOfK(Grammar grammar, int k, Budget budget) {
    this.grammar = grammar;
    this.k = k;
    this.budget = budget;
    for (int i = 0; i < grammar.nonterminals().size(); i++) {
      budget.spend(1);
      first.add(new LinkedHashSet<>());
      follow.add(new LinkedHashSet<>());
    }
    computeFirst();
  }

  private void computeFirst() {
    Digraph uses = Digraph.ofUses(grammar);
    Digraph usedBy = uses.reversed();
    for (List<Integer> component : uses.components()) {
      Set<Integer> members = Set.copyOf(component);
      Worklist<Integer> pending = new Worklist<>(component);
      while (!pending.isEmpty()) {
        int head = pending.take();
        boolean grew = false;
        for (Production production : grammar.productions(grammar.nonterminals().get(head))) {
          grew |= first.get(head).addAll(first(production.body()));
        }
        if (grew) {
          usedBy.successors(head).stream().filter(members::contains).forEach(pending::add);
        }
      }
    }
  }

  private void computeFollow() {
    follow.get(grammar.start().index()).addAll(endOfInput());
    Worklist<Nonterminal> pending = new Worklist<>(List.of(grammar.start()));
    while (!pending.isEmpty()) {
      Nonterminal head = pending.take();
      forEachUse(
          head,
          new LinkedHashSet<>(follow.get(head.index())),
          (used, after) -> {
            budget.spend(2L * after.size());
            if (follow.get(used.index()).addAll(after)) {
              pending.add(used);
            }
          });
    }
  }

  /** Returns what follows the start symbol. */
  public Set<List<Terminal>> endOfInput() {
    return Set.of(List.of(grammar.endMarker()));
  }

  /** Gives each nonterminal of a rule what follows it when {@code context} follows the head. */
  public void forEachUse(
      Nonterminal head,
      Set<List<Terminal>> context,
      BiConsumer<Nonterminal, Set<List<Terminal>>> action) {
    for (Production production : grammar.productions(head)) {
      if (production.body().stream().anyMatch(symbol -> first(symbol).isEmpty())) {
        continue;
      }
      Set<List<Terminal>> after = context;
      for (int i = production.body().size() - 1; i >= 0; i--) {
        Symbol symbol = production.body().get(i);
        if (symbol instanceof Nonterminal used) {
          action.accept(used, after);
        }
        after = i > 0 ? concatenate(first(symbol), after) : after;
      }
    }
  }

  /** Returns the strong LL(k) lookahead set: FIRST_k of the body, then FOLLOW_k of the head. */
  public Set<List<Terminal>> lookahead(Production production) {
    if (follow.get(grammar.start().index()).isEmpty()) {
      computeFollow();
    }
    return lookahead(production, follow.get(production.head().index()));
  }

  public Set<List<Terminal>> lookahead(Production production, Set<List<Terminal>> context) {
    return concatenate(first(production.body()), context);
  }

  private Set<List<Terminal>> first(Symbol symbol) {
    return symbol instanceof Terminal token ? Set.of(List.of(token)) : first.get(symbol.index());
  }

  private Set<List<Terminal>> first(List<Symbol> symbols) {
    Set<List<Terminal>> strings = Set.of(List.of());
    for (Symbol symbol : symbols) {
      strings = concatenate(strings, first(symbol));
    }
    return strings;
  }

  private Set<List<Terminal>> concatenate(Set<List<Terminal>> left, Set<List<Terminal>> right) {
    Set<List<Terminal>> result = new LinkedHashSet<>();
    Map<Integer, Set<List<Terminal>>> cut = new HashMap<>();
    budget.spend(1);
    if (right.isEmpty()) {
      return result;
    }
    for (List<Terminal> start : left) {
      int room = start.contains(grammar.endMarker()) ? 0 : k - start.size();
      for (List<Terminal> rest : cut.computeIfAbsent(room, n -> cut(right, n))) {
        budget.spend(2L + start.size() + rest.size());
        result.add(Lists.concat(start, rest));
      }
    }
    return result;
  }

  private Set<List<Terminal>> cut(Set<List<Terminal>> strings, int length) {
    if (length == 0) {
      return Set.of(List.of());
    }
    budget.spend(4L * strings.size());
    Set<List<Terminal>> result = new LinkedHashSet<>();
    strings.forEach(s -> result.add(s.size() > length ? s.subList(0, length) : s));
    return result;
  }
}

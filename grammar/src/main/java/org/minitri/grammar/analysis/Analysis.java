package org.minitri.grammar.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;

/** The LL(1) analysis of a grammar. Sets iterate in the order of the terminals' indexes. */
public final class Analysis {
  private final Grammar grammar;
  private final ShortestYields yields;
  private final FirstSets first;
  private final List<TerminalSet> follow;
  private final List<TerminalSet> lookaheads = new ArrayList<>();
  private final ParseTable table;
  private final List<Conflict> conflicts = new ArrayList<>();
  private final List<Nonterminal> leftRecursive;

  private Analysis(Grammar grammar) {
    this.grammar = grammar;
    yields = new ShortestYields(grammar);
    first = new FirstSets(grammar, yields);
    follow = FollowSets.of(grammar, first);
    for (Production production : grammar.productions()) {
      TerminalSet starters = first.of(production.body());
      boolean nullable = yields.length(production.body()) == 0;
      lookaheads.add(nullable ? starters.union(follow.get(production.head().index())) : starters);
    }
    table = new ParseTable(grammar, lookaheads);
    leftRecursive = Recursion.left(grammar, yields).members();
    grammar.nonterminals().forEach(this::findConflicts);
  }

  public static Analysis of(Grammar grammar) {
    return new Analysis(grammar);
  }

  private void findConflicts(Nonterminal head) {
    Map<Production, TerminalSet> starters = new HashMap<>();
    for (Terminal token : table.columns(head)) {
      List<Production> cell = table.cell(head, token);
      if (cell.size() > 1) {
        int starting = 0;
        for (Production production : cell) {
          starting +=
              starters.computeIfAbsent(production, p -> first.of(p.body())).contains(token) ? 1 : 0;
        }
        Conflict.Kind kind =
            switch (starting) {
              case 0 -> Conflict.Kind.FOLLOW_FOLLOW;
              case 1 -> Conflict.Kind.FIRST_FOLLOW;
              default -> Conflict.Kind.FIRST_FIRST;
            };
        conflicts.add(new Conflict(kind, head, token, cell, table.choice(head, token)));
      }
    }
  }

  public Grammar grammar() {
    return grammar;
  }

  public boolean isNullable(Symbol symbol) {
    return first.isNullable(symbol);
  }

  public boolean isNullable(List<? extends Symbol> symbols) {
    return symbols.stream().allMatch(first::isNullable);
  }

  /** Returns FIRST, without ε: {@link #isNullable(Symbol)} tells that. */
  public Set<Terminal> first(Symbol symbol) {
    return first.of(symbol);
  }

  /** Returns FIRST of a sequence, without ε. */
  public Set<Terminal> first(List<? extends Symbol> symbols) {
    return first.of(symbols);
  }

  /** Returns FOLLOW. As in the textbooks' algorithm, unreachable rules count too. */
  public Set<Terminal> follow(Nonterminal nonterminal) {
    return follow.get(nonterminal.index());
  }

  /** Returns FIRST of the body, with FOLLOW of the head if the body is nullable. */
  public Set<Terminal> lookahead(Production production) {
    return lookaheads.get(production.index());
  }

  public ParseTable table() {
    return table;
  }

  /** Returns the conflicts row by row, including those that {@code %prefer} settles. */
  public List<Conflict> conflicts() {
    return Collections.unmodifiableList(conflicts);
  }

  /** Returns the nonterminals with direct, indirect or hidden left recursion. */
  public List<Nonterminal> leftRecursive() {
    return leftRecursive;
  }

  /** Returns the nonterminals that derive no string of terminals. */
  public List<Nonterminal> unproductive() {
    return grammar.nonterminals().stream()
        .filter(n -> yields.length(n) == ShortestYields.NONE)
        .toList();
  }

  /** Returns the nonterminals that no derivation from the start symbol holds. */
  public List<Nonterminal> unreachable() {
    Set<Nonterminal> reached = new HashSet<>(List.of(grammar.start()));
    Deque<Nonterminal> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      for (Production production : grammar.productions(pending.pop())) {
        for (Symbol symbol : production.body()) {
          if (symbol instanceof Nonterminal nonterminal && reached.add(nonterminal)) {
            pending.push(nonterminal);
          }
        }
      }
    }
    return grammar.nonterminals().stream().filter(n -> !reached.contains(n)).toList();
  }

  /** Says whether there is neither a conflict nor left recursion. */
  public boolean isLl1() {
    return conflicts.isEmpty() && leftRecursive.isEmpty();
  }

  /** Says whether the table can drive a parser: it is LL(1), or {@code %prefer} makes up for it. */
  public boolean isDeterministic() {
    return leftRecursive.isEmpty() && conflicts.stream().allMatch(c -> c.preferred().isPresent());
  }
}

package org.minitri.grammar.internal.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.Conflict;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;

/**
 * One attempt to remove conflicts by substitution and factoring, in rounds. No algorithm can always
 * succeed, and this one may go on for ever, so it works on a copy and is bounded.
 */
final class Substitution {
  private static final int MAX_ROUNDS = 24;

  private final MutableGrammar rules;
  private final LeftFactoring factoring;

  private Substitution(MutableGrammar original) {
    rules = new MutableGrammar(original);
    factoring = new LeftFactoring(rules);

    rules.heads().forEach(factoring::remember);
  }

  /** Returns a grammar in which the rules have no conflicts, and which has no new ones. */
  static Optional<MutableGrammar> resolve(MutableGrammar rules, Collection<NamedSymbol> heads) {
    return new Substitution(rules).resolve(heads);
  }

  /** Returns the rules with a conflict that no {@code %prefer} line settles. */
  static List<NamedSymbol> conflicting(Analysis analysis) {
    return open(analysis)
        .map(conflict -> NamedSymbol.of(conflict.nonterminal()))
        .distinct()
        .toList();
  }

  private static Stream<Conflict> open(Analysis analysis) {
    return analysis.conflicts().stream().filter(conflict -> conflict.preferred().isEmpty());
  }

  private Optional<MutableGrammar> resolve(Collection<NamedSymbol> heads) {
    long maxSize = 4 * rules.size() + 400;
    Analysis analysis = Analysis.of(rules.snapshot());
    Set<NamedSymbol> leftAlone = new HashSet<>(conflicting(analysis));
    heads.forEach(leftAlone::remove);
    for (int round = 0; round <= MAX_ROUNDS && rules.size() <= maxSize; round++) {
      List<Conflict> conflicts =
          open(analysis).filter(c -> !leftAlone.contains(NamedSymbol.of(c.nonterminal()))).toList();
      if (conflicts.isEmpty()) {
        return Optional.of(rules);
      }
      rules.budget.spend(analysis.conflicts().size());
      rewrite(analysis, conflicts);
      UselessSymbols.removeUnreachable(rules, List.of());
      analysis = Analysis.of(rules.snapshot());
    }
    return Optional.empty();
  }

  /** Conflicts within a rule come first, since removing them changes what follows what. */
  private void rewrite(Analysis analysis, List<Conflict> conflicts) {
    List<Conflict> within =
        conflicts.stream().filter(c -> c.kind() != Conflict.Kind.FIRST_FOLLOW).toList();
    Set<NamedSymbol> changed =
        within.isEmpty()
            ? unfoldUses(analysis, conflicts)
            : substituteLeaders(analysis.grammar(), within);
    for (NamedSymbol head : changed) {
      factoring.remember(head);
      factoring.factor(head).forEach(factoring::remember);
      factoring.remember(head);
    }
  }

  /** Takes the leader that no other starts with, so that what they share is factored out whole. */
  private Set<NamedSymbol> substituteLeaders(Grammar grammar, List<Conflict> conflicts) {
    Map<Symbol, Integer> height = new HashMap<>();
    Recursion.left(grammar, new ShortestYields(grammar))
        .groups()
        .forEach(group -> height.put(group.get(0), height.size()));
    Set<List<NamedSymbol>> pairs = new LinkedHashSet<>();
    for (Conflict conflict : conflicts) {
      conflict.productions().stream()
          .flatMap(production -> production.body().stream().limit(1))
          .filter(height::containsKey)
          .max(Comparator.comparingInt(leader -> height.getOrDefault(leader, 0)))
          .ifPresent(leader -> pairs.add(NamedSymbol.of(List.of(leader, conflict.nonterminal()))));
    }
    Set<NamedSymbol> changed = new LinkedHashSet<>();
    for (List<NamedSymbol> pair : pairs) {
      rules.substitute(pair.get(0), pair.get(1));
      changed.add(pair.get(1));
    }
    return changed;
  }

  /**
   * If t can both start and follow a nullable A, then {@code B -> γ A t δ} becomes {@code B -> γ
   * N}, where N has A's alternatives, each followed by {@code t δ}. That makes the conflict N's
   * own.
   */
  private Set<NamedSymbol> unfoldUses(Analysis analysis, List<Conflict> conflicts) {
    Map<Symbol, Set<Terminal>> undecided = undecidedAtEnd(analysis, conflicts);
    Set<NamedSymbol> changed = new LinkedHashSet<>();
    for (Nonterminal head : analysis.grammar().nonterminals()) {
      List<List<NamedSymbol>> bodies = new ArrayList<>();
      List<NamedSymbol> made = new ArrayList<>();
      for (Production production : analysis.grammar().productions(head)) {
        List<Symbol> body = production.body();
        int at = 0;
        while (at < body.size()
            && !clashes(analysis, undecided.get(body.get(at)), body.subList(at + 1, body.size()))) {
          at++;
        }
        bodies.addAll(unfold(NamedSymbol.of(head), NamedSymbol.of(body), at, made));
      }
      if (!bodies.equals(rules.bodies(NamedSymbol.of(head)))) {
        rules.set(NamedSymbol.of(head), bodies);
        made.add(0, NamedSymbol.of(head));
        rules.log(
            "In " + head + ", join a nonterminal to what follows it",
            made.toArray(NamedSymbol[]::new));
        changed.addAll(made);
      }
    }
    return changed;
  }

  private static boolean clashes(
      Analysis analysis, @Nullable Set<Terminal> tokens, List<Symbol> rest) {
    return tokens != null && !Collections.disjoint(tokens, analysis.first(rest));
  }

  private List<List<NamedSymbol>> unfold(
      NamedSymbol head, List<NamedSymbol> body, int at, List<NamedSymbol> made) {
    if (at == body.size()) {
      return List.of(body);
    }
    List<List<NamedSymbol>> joined =
        rules.followedBy(body.get(at), body.subList(at + 1, body.size()));
    if (at == 0) {
      return joined;
    }
    List<NamedSymbol> before = body.subList(0, at);
    List<List<NamedSymbol>> rest = List.of(body.subList(at, body.size()));
    NamedSymbol name =
        factoring
            .ruleFor(rest, before)
            .filter(same -> !rules.bodies(same).equals(rest))
            .orElse(null);
    if (name == null) {
      name = rules.add(head, rest);
      factoring.remember(name);
      rules.set(name, joined);
      made.add(name);
    }
    return List.of(Lists.concat(before, List.of(name)));
  }

  /** Returns for each nonterminal the tokens on which a parser cannot tell whether it has ended. */
  private Map<Symbol, Set<Terminal>> undecidedAtEnd(Analysis analysis, List<Conflict> conflicts) {
    Map<Symbol, List<Nonterminal>> ends = new HashMap<>();
    for (Production production : analysis.grammar().productions()) {
      for (int i = production.body().size() - 1; i >= 0; i--) {
        Symbol symbol = production.body().get(i);
        ends.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(production.head());
        if (!analysis.isNullable(symbol)) {
          break;
        }
      }
    }
    Map<Symbol, Set<Terminal>> undecided = new HashMap<>();
    for (Conflict conflict : conflicts) {
      Deque<Nonterminal> pending = new ArrayDeque<>(List.of(conflict.nonterminal()));
      while (!pending.isEmpty()) {
        Nonterminal next = pending.pop();
        rules.budget.spend(1);
        if (undecided.computeIfAbsent(next, unused -> new HashSet<>()).add(conflict.token())) {
          pending.addAll(ends.getOrDefault(next, List.of()));
        }
      }
    }
    return undecided;
  }
}

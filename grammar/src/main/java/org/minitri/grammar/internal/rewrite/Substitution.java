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
import org.minitri.grammar.internal.Lists;
import org.minitri.grammar.internal.Recursion;
import org.minitri.grammar.internal.ShortestYields;

/**
 * One attempt to remove conflicts by substitution and factoring, in rounds. No algorithm can always
 * succeed, and this one may go on for ever, so it works on a copy and is bounded.
 */
final class Substitution {
  private static final int MAX_ROUNDS = 24;

  private final Draft draft;
  private final Factoring factoring;

  private Substitution(Draft original) {
    draft = new Draft(original);
    factoring = new Factoring(draft);

    draft.heads().forEach(factoring::remember);
  }

  /** Returns a grammar in which the rules have no conflicts, and which has no new ones. */
  static Optional<Draft> resolve(Draft draft, Collection<Sym> heads) {
    return new Substitution(draft).resolve(heads);
  }

  /** Returns the rules with a conflict that no {@code %prefer} line settles. */
  static List<Sym> conflicting(Analysis analysis) {
    return open(analysis).map(conflict -> Sym.of(conflict.nonterminal())).distinct().toList();
  }

  private static Stream<Conflict> open(Analysis analysis) {
    return analysis.conflicts().stream().filter(conflict -> conflict.preferred().isEmpty());
  }

  private Optional<Draft> resolve(Collection<Sym> heads) {
    long maxSize = 4 * draft.size() + 400;
    Analysis analysis = Analysis.of(draft.snapshot());
    Set<Sym> leftAlone = new HashSet<>(conflicting(analysis));
    heads.forEach(leftAlone::remove);
    for (int round = 0; round <= MAX_ROUNDS && draft.size() <= maxSize; round++) {
      List<Conflict> conflicts =
          open(analysis).filter(c -> !leftAlone.contains(Sym.of(c.nonterminal()))).toList();
      if (conflicts.isEmpty()) {
        return Optional.of(draft);
      }
      draft.budget.spend(analysis.conflicts().size());
      rewrite(analysis, conflicts);
      Useless.removeUnreachable(draft, List.of());
      analysis = Analysis.of(draft.snapshot());
    }
    return Optional.empty();
  }

  /** Conflicts within a rule come first, since removing them changes what follows what. */
  private void rewrite(Analysis analysis, List<Conflict> conflicts) {
    List<Conflict> within =
        conflicts.stream().filter(c -> c.kind() != Conflict.Kind.FIRST_FOLLOW).toList();
    Set<Sym> changed =
        within.isEmpty()
            ? unfoldUses(analysis, conflicts)
            : substituteLeaders(analysis.grammar(), within);
    for (Sym head : changed) {
      factoring.remember(head);
      factoring.factor(head).forEach(factoring::remember);
      factoring.remember(head);
    }
  }

  /** Takes the leader that no other starts with, so that what they share is factored out whole. */
  private Set<Sym> substituteLeaders(Grammar grammar, List<Conflict> conflicts) {
    Map<Symbol, Integer> height = new HashMap<>();
    Recursion.left(grammar, new ShortestYields(grammar))
        .groups()
        .forEach(group -> height.put(group.get(0), height.size()));
    Set<List<Sym>> pairs = new LinkedHashSet<>();
    for (Conflict conflict : conflicts) {
      conflict.productions().stream()
          .flatMap(production -> production.body().stream().limit(1))
          .filter(height::containsKey)
          .max(Comparator.comparingInt(leader -> height.getOrDefault(leader, 0)))
          .ifPresent(leader -> pairs.add(Sym.of(List.of(leader, conflict.nonterminal()))));
    }
    Set<Sym> changed = new LinkedHashSet<>();
    for (List<Sym> pair : pairs) {
      draft.substitute(pair.get(0), pair.get(1));
      changed.add(pair.get(1));
    }
    return changed;
  }

  /**
   * If t can both start and follow a nullable A, then {@code B -> γ A t δ} becomes {@code B -> γ
   * N}, where N has A's alternatives, each followed by {@code t δ}. That makes the conflict N's
   * own.
   */
  private Set<Sym> unfoldUses(Analysis analysis, List<Conflict> conflicts) {
    Map<Symbol, Set<Terminal>> undecided = undecidedAtEnd(analysis, conflicts);
    Set<Sym> changed = new LinkedHashSet<>();
    for (Nonterminal head : analysis.grammar().nonterminals()) {
      List<List<Sym>> bodies = new ArrayList<>();
      List<Sym> made = new ArrayList<>();
      for (Production production : analysis.grammar().productions(head)) {
        List<Symbol> body = production.body();
        int at = 0;
        while (at < body.size()
            && !clashes(analysis, undecided.get(body.get(at)), body.subList(at + 1, body.size()))) {
          at++;
        }
        bodies.addAll(unfold(Sym.of(head), Sym.of(body), at, made));
      }
      if (!bodies.equals(draft.bodies(Sym.of(head)))) {
        draft.set(Sym.of(head), bodies);
        made.add(0, Sym.of(head));
        draft.log(
            "In " + head + ", join a nonterminal to what follows it", made.toArray(Sym[]::new));
        changed.addAll(made);
      }
    }
    return changed;
  }

  private static boolean clashes(
      Analysis analysis, @Nullable Set<Terminal> tokens, List<Symbol> rest) {
    return tokens != null && !Collections.disjoint(tokens, analysis.first(rest));
  }

  private List<List<Sym>> unfold(Sym head, List<Sym> body, int at, List<Sym> made) {
    if (at == body.size()) {
      return List.of(body);
    }
    List<List<Sym>> joined = draft.followedBy(body.get(at), body.subList(at + 1, body.size()));
    if (at == 0) {
      return joined;
    }
    List<Sym> before = body.subList(0, at);
    List<List<Sym>> rest = List.of(body.subList(at, body.size()));
    Sym name =
        factoring
            .ruleFor(rest, before)
            .filter(same -> !draft.bodies(same).equals(rest))
            .orElse(null);
    if (name == null) {
      name = draft.add(head, rest);
      factoring.remember(name);
      draft.set(name, joined);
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
        draft.budget.spend(1);
        if (undecided.computeIfAbsent(next, unused -> new HashSet<>()).add(conflict.token())) {
          pending.addAll(ends.getOrDefault(next, List.of()));
        }
      }
    }
    return undecided;
  }
}

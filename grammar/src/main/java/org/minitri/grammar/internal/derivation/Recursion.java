package org.minitri.grammar.internal.derivation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;

/** The nonterminals that can derive themselves at the left end, or alone. */
public final class Recursion {
  /**
   * One way round.
   *
   * @param nonterminals the path, which ends where it starts
   * @param productions the production that takes each step
   * @param hidden whether some step passes over nullable symbols
   */
  public record Loop(List<Nonterminal> nonterminals, List<Production> productions, boolean hidden) {
    public String kind() {
      return hidden ? "hidden" : productions.size() == 1 ? "direct" : "indirect";
    }
  }

  private record Step(Production production, boolean hidden) {}

  private final Grammar grammar;
  private final Digraph graph;
  private final Map<List<Symbol>, Step> steps = new HashMap<>();
  private final Map<Integer, Set<Integer>> components = new TreeMap<>();
  private final List<List<Integer>> groups;
  private final List<List<Integer>> hiddenEdges = new ArrayList<>();

  private Recursion(Grammar grammar, ShortestYields yields, boolean alone) {
    this.grammar = grammar;
    graph = new Digraph(grammar.nonterminals().size());
    for (Production production : grammar.productions()) {
      List<Symbol> body = production.body();
      int lastSolid = body.size() - 1;
      while (lastSolid >= 0 && yields.length(body.get(lastSolid)) == 0) {
        lastSolid--;
      }
      for (int i = 0; i < body.size() && body.get(i) instanceof Nonterminal next; i++) {
        if ((!alone || i >= lastSolid)
            && steps.putIfAbsent(List.of(production.head(), next), new Step(production, i > 0))
                == null) {
          graph.add(production.head().index(), next.index());
        }
        if (i > 0) {
          hiddenEdges.add(List.of(production.head().index(), next.index()));
        }
        if (yields.length(next) > 0) {
          break;
        }
      }
    }
    groups = graph.components();
    for (List<Integer> component : groups) {
      if (graph.isCyclic(component)) {
        Set<Integer> members = Set.copyOf(component);
        component.forEach(member -> components.put(member, members));
      }
    }
  }

  /** Finds each A with {@code A ⇒+ A α}. */
  public static Recursion left(Grammar grammar, ShortestYields yields) {
    return new Recursion(grammar, yields, false);
  }

  /** Finds each A with {@code A ⇒+ A}. */
  public static Recursion cycles(Grammar grammar, ShortestYields yields) {
    return new Recursion(grammar, yields, true);
  }

  public List<Nonterminal> members() {
    return components.keySet().stream().map(grammar.nonterminals()::get).toList();
  }

  /** Returns all nonterminals in groups that reach each other, each after those that it reaches. */
  public List<List<Nonterminal>> groups() {
    return groups.stream()
        .map(group -> group.stream().map(grammar.nonterminals()::get).toList())
        .toList();
  }

  public List<List<Nonterminal>> recursiveGroups() {
    return groups().stream().filter(group -> components.containsKey(group.get(0).index())).toList();
  }

  /** Says whether some loop passes over a nullable symbol. */
  public boolean hasHidden() {
    return hiddenEdges.stream()
        .anyMatch(edge -> components.getOrDefault(edge.get(0), Set.of()).contains(edge.get(1)));
  }

  /** Says whether a production lies on some loop. */
  public boolean passesThrough(Production production, ShortestYields yields) {
    Set<Integer> component = components.getOrDefault(production.head().index(), Set.of());
    for (Symbol symbol : production.body()) {
      if (symbol instanceof Nonterminal && component.contains(symbol.index())) {
        return true;
      }
      if (yields.length(symbol) > 0) {
        break;
      }
    }
    return false;
  }

  /** Returns up to {@code limit} loops: a shortest for each member that no earlier loop holds. */
  public List<Loop> loops(int limit) {
    List<Loop> loops = new ArrayList<>();
    Set<Integer> shown = new HashSet<>();
    components.forEach(
        (member, component) -> {
          boolean direct = graph.successors(member).contains(member);
          if (loops.size() < limit && (direct || !shown.contains(member))) {
            List<Integer> cycle = graph.shortestCycle(member, component);
            shown.addAll(cycle);
            loops.add(loop(cycle.stream().map(grammar.nonterminals()::get).toList()));
          }
        });
    return loops;
  }

  private Loop loop(List<Nonterminal> path) {
    List<Production> productions = new ArrayList<>();
    boolean hidden = false;
    for (int i = 1; i < path.size(); i++) {
      Step step = requireNonNull(steps.get(List.<Symbol>of(path.get(i - 1), path.get(i))));
      productions.add(step.production);
      hidden |= step.hidden;
    }
    return new Loop(path, productions, hidden);
  }
}

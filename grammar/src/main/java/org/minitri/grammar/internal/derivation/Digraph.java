package org.minitri.grammar.internal.derivation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;

/** A directed graph on the numbers below its size. Nothing here recurses. */
public final class Digraph {
  private final List<List<Integer>> successors = new ArrayList<>();

  public Digraph(int size) {
    for (int i = 0; i < size; i++) {
      successors.add(new ArrayList<>());
    }
  }

  /** Returns the graph from each nonterminal to those in its productions. */
  public static Digraph ofUses(Grammar grammar) {
    Digraph uses = new Digraph(grammar.nonterminals().size());
    for (Production production : grammar.productions()) {
      for (Symbol symbol : production.body()) {
        if (symbol instanceof Nonterminal) {
          uses.add(production.head().index(), symbol.index());
        }
      }
    }
    return uses;
  }

  public Digraph reversed() {
    Digraph reversed = new Digraph(size());
    for (int from = 0; from < size(); from++) {
      for (int to : successors(from)) {
        reversed.add(to, from);
      }
    }
    return reversed;
  }

  public int size() {
    return successors.size();
  }

  public void add(int from, int to) {
    successors.get(from).add(to);
  }

  public List<Integer> successors(int node) {
    return successors.get(node);
  }

  /** Says whether a component holds a cycle. */
  public boolean isCyclic(List<Integer> component) {
    return component.size() > 1 || successors(component.get(0)).contains(component.get(0));
  }

  /** Returns the strongly connected components, each after all that it leads to (Tarjan). */
  public List<List<Integer>> components() {
    List<List<Integer>> components = new ArrayList<>();
    int[] number = new int[size()];
    int[] low = new int[size()];
    int[] edge = new int[size()];
    int count = 0;
    Deque<Integer> open = new ArrayDeque<>();
    Deque<Integer> path = new ArrayDeque<>();
    for (int root = 0; root < size(); root++) {
      if (number[root] == 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        int node = path.element();
        if (number[node] == 0) {
          number[node] = ++count;
          low[node] = count;
          open.push(node);
        }
        if (edge[node] == successors(node).size()) {
          path.pop();
          if (low[node] == number[node]) {
            components.add(close(node, open, low));
          }
        } else {
          int next = successors(node).get(edge[node]);
          if (number[next] == 0) {
            path.push(next);
          } else {
            low[node] = Math.min(low[node], low[next]);
            edge[node]++;
          }
        }
      }
    }
    return components;
  }

  private static List<Integer> close(int root, Deque<Integer> open, int[] low) {
    List<Integer> component = new ArrayList<>();
    int member;
    do {
      member = open.pop();
      low[member] = Integer.MAX_VALUE;
      component.add(member);
    } while (member != root);
    Collections.sort(component);
    return component;
  }

  /** Returns a shortest path from a node back to itself, within its component. */
  public List<Integer> shortestCycle(int node, Set<Integer> component) {
    Map<Integer, Integer> cameFrom = new HashMap<>();
    Queue<Integer> queue = new ArrayDeque<>(List.of(node));
    while (!cameFrom.containsKey(node)) {
      int from = queue.remove();
      for (int to : successors(from)) {
        if (component.contains(to) && cameFrom.putIfAbsent(to, from) == null) {
          queue.add(to);
        }
      }
    }
    List<Integer> cycle = new ArrayList<>(List.of(node));
    int at = node;
    do {
      at = requireNonNull(cameFrom.get(at));
      cycle.add(at);
    } while (at != node);
    Collections.reverse(cycle);
    return cycle;
  }
}

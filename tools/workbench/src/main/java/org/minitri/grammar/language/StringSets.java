package org.minitri.grammar.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.minitri.grammar.internal.algorithm.Budget;

/**
 * Sets of token strings of one length, as nodes of a shared minimal automaton. A set of millions
 * often takes a few nodes, and equal sets are the same node. Recursion goes as deep as the strings
 * are long.
 */
final class StringSets {
  /** A set: for each first token, in rising order, the set of what follows it. */
  static final class Node {
    private final List<Edge> edges;

    private Node(List<Edge> edges) {
      this.edges = edges;
    }
  }

  private record Edge(int token, Node rest) {}

  private record Pair(Node first, Node second) {}

  static final Node NOTHING = new Node(List.of());
  static final Node EMPTY_STRING = new Node(List.of());

  private final Map<List<Edge>, Node> nodes = new HashMap<>();
  private final Map<Pair, Node> unions = new HashMap<>();
  private final Map<Pair, Node> concatenations = new HashMap<>();
  private final List<String> tokens = new ArrayList<>();
  private final Map<String, Node> singles = new HashMap<>();
  private final Budget budget;

  StringSets(Budget budget) {
    this.budget = budget;
  }

  /** Returns the set of one token. Tokens are ordered by their first mention here. */
  Node token(String name) {
    return singles.computeIfAbsent(
        name,
        unused -> {
          tokens.add(name);
          return node(List.of(new Edge(tokens.size() - 1, EMPTY_STRING)));
        });
  }

  Node concatenate(Node a, Node b) {
    if (a == NOTHING || b == NOTHING) {
      return NOTHING;
    }
    if (a == EMPTY_STRING || b == EMPTY_STRING) {
      return a == EMPTY_STRING ? b : a;
    }
    Node known = concatenations.get(new Pair(a, b));
    if (known == null) {
      List<Edge> edges = new ArrayList<>(a.edges.size());
      for (Edge edge : a.edges) {
        edges.add(new Edge(edge.token, concatenate(edge.rest, b)));
      }
      known = node(edges);
      concatenations.put(new Pair(a, b), known);
    }
    return known;
  }

  Node union(Node a, Node b) {
    if (a == b || a == NOTHING || b == NOTHING) {
      return a == NOTHING ? b : a;
    }
    Node known = unions.get(new Pair(a, b));
    if (known == null) {
      List<Edge> edges = new ArrayList<>();
      for (Map.Entry<Integer, Pair> rests : align(a, b).entrySet()) {
        edges.add(new Edge(rests.getKey(), union(rests.getValue().first, rests.getValue().second)));
      }
      known = node(edges);
      unions.put(new Pair(a, b), known);
    }
    return known;
  }

  /** Merges by halves, so that a rule with many alternatives does not take quadratic time. */
  Node union(List<Node> sets) {
    int half = sets.size() / 2;
    return half == 0
        ? sets.stream().findFirst().orElse(NOTHING)
        : union(union(sets.subList(0, half)), union(sets.subList(half, sets.size())));
  }

  /** Returns the first string that only one of two different sets has. */
  Comparison.Difference firstDifference(Node a, Node b) {
    List<String> string = new ArrayList<>();
    Pair at = new Pair(a, b);
    while (at.first != EMPTY_STRING && at.second != EMPTY_STRING) {
      Map.Entry<Integer, Pair> next =
          align(at.first, at.second).entrySet().stream()
              .filter(rests -> rests.getValue().first != rests.getValue().second)
              .findFirst()
              .orElseThrow();
      string.add(tokens.get(next.getKey()));
      at = next.getValue();
    }
    return new Comparison.Difference(string, at.first == EMPTY_STRING);
  }

  /** Adds the strings of a set in order, each after a prefix, until there are enough. */
  void list(Node set, List<String> prefix, int enough, List<List<String>> strings) {
    if (set == EMPTY_STRING) {
      budget.spend(1L + prefix.size());
      strings.add(List.copyOf(prefix));
    }
    for (int i = 0; i < set.edges.size() && strings.size() < enough; i++) {
      prefix.add(tokens.get(set.edges.get(i).token));
      list(set.edges.get(i).rest, prefix, enough, strings);
      prefix.remove(prefix.size() - 1);
    }
  }

  /** Returns, for each token that starts a string of either set, what follows it in each. */
  private static Map<Integer, Pair> align(Node a, Node b) {
    Map<Integer, Pair> rests = new TreeMap<>();
    a.edges.forEach(edge -> rests.put(edge.token, new Pair(edge.rest, NOTHING)));
    for (Edge edge : b.edges) {
      rests.merge(edge.token, new Pair(NOTHING, edge.rest), (x, y) -> new Pair(x.first, y.second));
    }
    return rests;
  }

  private Node node(List<Edge> edges) {
    budget.spend(3L + edges.size());
    return nodes.computeIfAbsent(edges, Node::new);
  }
}

package org.minitri.grammar.language;

import static org.minitri.grammar.language.LongToIntMap.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.internal.algorithm.Budget;

/**
 * Sets of token strings of one length, as nodes of a shared minimal automaton. A set of millions
 * often takes a few nodes, and equal sets are the same node. Recursion goes as deep as the strings
 * are long.
 *
 * <p>A node is its place in one array. There stands the place where it ends, and then its edges:
 * each first token, in rising order, and the set of what follows it.
 */
final class StringSets {
  static final int NOTHING = 0;
  static final int EMPTY_STRING = 1;

  private static final int EDGE = 2;

  private int[] nodes = {NOTHING + 1, EMPTY_STRING + 1};
  private int used = nodes.length;

  private final LongToIntMap nodesByHash = new LongToIntMap();
  private final LongToIntMap unions = new LongToIntMap();
  private final LongToIntMap concatenations = new LongToIntMap();
  private final List<String> tokens = new ArrayList<>();
  private final Map<String, Integer> singles = new HashMap<>();
  private final Budget budget;

  StringSets(Budget budget) {
    this.budget = budget;
  }

  /** Returns the set of one token. Tokens are ordered by their first mention here. */
  int token(String name) {
    return singles.computeIfAbsent(
        name,
        unused -> {
          tokens.add(name);
          return node(new int[] {tokens.size() - 1, EMPTY_STRING}, EDGE);
        });
  }

  int concatenate(int a, int b) {
    if (a == NOTHING || b == NOTHING) {
      return NOTHING;
    }
    if (a == EMPTY_STRING || b == EMPTY_STRING) {
      return a == EMPTY_STRING ? b : a;
    }
    int known = concatenations.get(pair(a, b));
    if (known == ABSENT) {
      int[] edges = edges(a);
      for (int i = 0; i < edges.length; i += EDGE) {
        edges[i + 1] = concatenate(edges[i + 1], b);
      }
      known = node(edges, edges.length);
      concatenations.put(pair(a, b), known);
    }
    return known;
  }

  int union(int a, int b) {
    if (a == b || a == NOTHING || b == NOTHING) {
      return a == NOTHING ? b : a;
    }
    int known = unions.get(pair(a, b));
    if (known == ABSENT) {
      int[] edges = new int[nodes[a] - a + nodes[b] - b];
      int length = 0;
      for (int i = a + 1, j = b + 1; i < nodes[a] || j < nodes[b]; length += EDGE) {
        int token = Math.min(tokenAt(i, a), tokenAt(j, b));
        boolean inA = tokenAt(i, a) == token;
        boolean inB = tokenAt(j, b) == token;
        edges[length] = token;
        edges[length + 1] = union(inA ? nodes[i + 1] : NOTHING, inB ? nodes[j + 1] : NOTHING);
        i += inA ? EDGE : 0;
        j += inB ? EDGE : 0;
      }
      known = node(edges, length);
      unions.put(pair(a, b), known);
    }
    return known;
  }

  /** Merges by halves, so that a rule with many alternatives does not take quadratic time. */
  int union(List<Integer> sets) {
    int half = sets.size() / 2;
    if (half == 0) {
      return sets.isEmpty() ? NOTHING : sets.get(0);
    }
    return union(union(sets.subList(0, half)), union(sets.subList(half, sets.size())));
  }

  /** Returns the first string that only one of two different sets has. */
  Comparison.Difference firstDifference(int first, int second) {
    List<String> string = new ArrayList<>();
    int a = first;
    int b = second;
    while (a != EMPTY_STRING && b != EMPTY_STRING) {
      int edge = 1 + Arrays.mismatch(edges(a), edges(b)) / EDGE * EDGE;
      int token = Math.min(tokenAt(a + edge, a), tokenAt(b + edge, b));
      string.add(tokens.get(token));
      a = tokenAt(a + edge, a) == token ? nodes[a + edge + 1] : NOTHING;
      b = tokenAt(b + edge, b) == token ? nodes[b + edge + 1] : NOTHING;
    }
    return new Comparison.Difference(string, a == EMPTY_STRING);
  }

  /** Adds the strings of a set in order, each after a prefix, until there are enough. */
  void list(int set, List<String> prefix, int enough, List<List<String>> strings) {
    if (set == EMPTY_STRING) {
      budget.spend(1L + prefix.size());
      strings.add(List.copyOf(prefix));
    }
    for (int i = set + 1; i < nodes[set] && strings.size() < enough; i += EDGE) {
      prefix.add(tokens.get(nodes[i]));
      list(nodes[i + 1], prefix, enough, strings);
      prefix.remove(prefix.size() - 1);
    }
  }

  private int[] edges(int node) {
    return Arrays.copyOfRange(nodes, node + 1, nodes[node]);
  }

  /** Returns the token of a node's edge or, past its last edge, one that comes after all. */
  private int tokenAt(int edge, int node) {
    return edge < nodes[node] ? nodes[edge] : Integer.MAX_VALUE;
  }

  private static long pair(int a, int b) {
    return ((long) a << Integer.SIZE) + b;
  }

  /** Returns the one node whose edges are the first {@code length} numbers. */
  private int node(int[] edges, int length) {
    budget.spend(3L + length / EDGE);
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = hash * 1_000_000_007L + edges[i] + 1;
    }
    for (int known = nodesByHash.get(hash); known != ABSENT; known = nodesByHash.get(++hash)) {
      if (Arrays.equals(nodes, known + 1, nodes[known], edges, 0, length)) {
        return known;
      }
    }
    int node = used;
    used += 1 + length;
    if (used > nodes.length) {
      nodes = Arrays.copyOf(nodes, used + used / 2);
    }
    nodes[node] = used;
    System.arraycopy(edges, 0, nodes, node + 1, length);
    nodesByHash.put(hash, node);
    return node;
  }
}

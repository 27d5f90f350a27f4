package org.minitri.grammar.language;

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
 */
final class StringSets {
  /** A set: for each first token, in rising order, the set of what follows it. */
  static final class Node {
    private final int number;
    private final int[] tokens;
    private final Node[] rests;
    private final int hash;

    private Node(int number, int[] tokens, Node[] rests) {
      this.number = number;
      this.tokens = tokens;
      this.rests = rests;
      int sum = 0;
      for (int i = 0; i < tokens.length; i++) {
        sum = (sum * 31 + tokens[i]) * 1_000_003 + rests[i].number;
      }
      hash = sum;
    }

    /** Returns what follows a token. */
    private Node after(int token) {
      int at = Arrays.binarySearch(tokens, token);
      return at < 0 ? NOTHING : rests[at];
    }
  }

  /** Finds the node that has the same edges. */
  private record Edges(Node of) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Edges edges
          && Arrays.equals(of.tokens, edges.of.tokens)
          && Arrays.equals(of.rests, edges.of.rests);
    }

    @Override
    public int hashCode() {
      return of.hash;
    }
  }

  static final Node NOTHING = new Node(0, new int[0], new Node[0]);
  static final Node EMPTY_STRING = new Node(1, new int[0], new Node[0]);

  private final Map<Edges, Node> nodes = new HashMap<>();
  private final Map<Long, Node> unions = new HashMap<>();
  private final Map<Long, Node> concatenations = new HashMap<>();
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
          return node(new int[] {tokens.size() - 1}, new Node[] {EMPTY_STRING});
        });
  }

  Node concatenate(Node a, Node b) {
    if (a == NOTHING || b == NOTHING) {
      return NOTHING;
    }
    if (a == EMPTY_STRING || b == EMPTY_STRING) {
      return a == EMPTY_STRING ? b : a;
    }
    Node known = concatenations.get(pair(a, b));
    if (known == null) {
      Node[] rests = new Node[a.rests.length];
      for (int i = 0; i < rests.length; i++) {
        rests[i] = concatenate(a.rests[i], b);
      }
      known = node(a.tokens, rests);
      concatenations.put(pair(a, b), known);
    }
    return known;
  }

  Node union(Node a, Node b) {
    if (a == b || a == NOTHING || b == NOTHING) {
      return a == NOTHING ? b : a;
    }
    Node known = unions.get(pair(a, b));
    if (known == null) {
      int[] firsts = merged(a.tokens, b.tokens);
      Node[] rests = new Node[firsts.length];
      for (int i = 0; i < rests.length; i++) {
        rests[i] = union(a.after(firsts[i]), b.after(firsts[i]));
      }
      known = node(firsts, rests);
      unions.put(pair(a, b), known);
    }
    return known;
  }

  /** Merges by halves, so that a rule with many alternatives does not take quadratic time. */
  Node union(List<Node> sets) {
    int half = sets.size() / 2;
    if (half == 0) {
      return sets.isEmpty() ? NOTHING : sets.get(0);
    }
    return union(union(sets.subList(0, half)), union(sets.subList(half, sets.size())));
  }

  /** Returns the first string that only one of two different sets has. */
  Comparison.Difference firstDifference(Node first, Node second) {
    List<String> string = new ArrayList<>();
    Node a = first;
    Node b = second;
    while (a != EMPTY_STRING && b != EMPTY_STRING) {
      int[] firsts = merged(a.tokens, b.tokens);
      int at = 0;
      while (a.after(firsts[at]) == b.after(firsts[at])) {
        at++;
      }
      string.add(tokens.get(firsts[at]));
      a = a.after(firsts[at]);
      b = b.after(firsts[at]);
    }
    return new Comparison.Difference(string, a == EMPTY_STRING);
  }

  /** Adds the strings of a set in order, each after a prefix, until there are enough. */
  void list(Node set, List<String> prefix, int enough, List<List<String>> strings) {
    if (set == EMPTY_STRING) {
      budget.spend(1L + prefix.size());
      strings.add(List.copyOf(prefix));
    }
    for (int i = 0; i < set.tokens.length && strings.size() < enough; i++) {
      prefix.add(tokens.get(set.tokens[i]));
      list(set.rests[i], prefix, enough, strings);
      prefix.remove(prefix.size() - 1);
    }
  }

  /** Returns the tokens of two rising lists. Most unions add none, and can share a list. */
  private static int[] merged(int[] a, int[] b) {
    if (Arrays.equals(a, b)) {
      return a;
    }
    int[] both = new int[a.length + b.length];
    int size = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; size++) {
      both[size] = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      i += i < a.length && a[i] == both[size] ? 1 : 0;
      j += j < b.length && b[j] == both[size] ? 1 : 0;
    }
    return size == a.length ? a : size == b.length ? b : Arrays.copyOf(both, size);
  }

  /** An odd factor keeps pairs apart, and spreads their hash codes. */
  private static long pair(Node a, Node b) {
    return (((long) a.number << 32) + b.number) * 0x9E3779B97F4A7C15L;
  }

  private Node node(int[] firsts, Node[] rests) {
    budget.spend(3L + firsts.length);
    Node made = new Node(2 + nodes.size(), firsts, rests);
    return nodes.computeIfAbsent(new Edges(made), Edges::of);
  }
}

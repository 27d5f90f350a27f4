package org.minitri.grammar.internal.derivation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;

/** A shortest string of terminals for each nonterminal (Knuth's form of Dijkstra's algorithm). */
public final class ShortestYields {
  /** The length for a nonterminal that derives no string of terminals. */
  public static final long NONE = Long.MAX_VALUE;

  /** Lengths can double with each rule, so they stop growing here. */
  private static final long HUGE = 1L << 40;

  private record Candidate(long length, Production production) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return length != other.length
          ? Long.compare(length, other.length)
          : Integer.compare(production.index(), other.production.index());
    }
  }

  private final long[] lengths;
  private final Map<Nonterminal, Production> best = new HashMap<>();

  public ShortestYields(Grammar grammar) {
    lengths = new long[grammar.nonterminals().size()];
    Arrays.fill(lengths, NONE);
    int[] unknown = new int[grammar.productions().size()];
    List<List<Production>> users = new ArrayList<>();
    grammar.nonterminals().forEach(unused -> users.add(new ArrayList<>()));
    Queue<Candidate> queue = new PriorityQueue<>();
    for (Production production : grammar.productions()) {
      for (Symbol symbol : production.body()) {
        if (symbol instanceof Nonterminal) {
          users.get(symbol.index()).add(production);
          unknown[production.index()]++;
        }
      }
      if (unknown[production.index()] == 0) {
        queue.add(new Candidate(production.body().size(), production));
      }
    }
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      Nonterminal head = next.production.head();
      if (best.putIfAbsent(head, next.production) == null) {
        lengths[head.index()] = next.length;
        for (Production user : users.get(head.index())) {
          if (--unknown[user.index()] == 0) {
            queue.add(new Candidate(length(user.body()), user));
          }
        }
      }
    }
  }

  public long length(Symbol symbol) {
    return symbol instanceof Terminal ? 1 : lengths[symbol.index()];
  }

  public long length(List<Symbol> symbols) {
    long sum = 0;
    for (Symbol symbol : symbols) {
      sum = add(sum, length(symbol));
    }
    return sum;
  }

  public static long add(long a, long b) {
    return a == NONE || b == NONE ? NONE : Math.min(HUGE, a + b);
  }

  /** Returns the production that starts a shortest derivation from a productive nonterminal. */
  public Production production(Nonterminal nonterminal) {
    return requireNonNull(best.get(nonterminal));
  }

  /** Returns a shortest string that the symbols derive. Check its length first. */
  public List<Terminal> of(List<Symbol> symbols) {
    List<Terminal> tokens = new ArrayList<>();
    Deque<Symbol> pending = new ArrayDeque<>(symbols);
    while (!pending.isEmpty()) {
      Symbol symbol = pending.pop();
      if (symbol instanceof Terminal terminal) {
        tokens.add(terminal);
      } else if (length(symbol) > 0) {
        Lists.push(production((Nonterminal) symbol).body(), pending);
      }
    }
    return tokens;
  }
}

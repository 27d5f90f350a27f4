package org.minitri.grammar.internal.explain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.derivation.ShortestYields;

/**
 * For each nonterminal A, a shortest w with {@code S ⇒* w A γ}, and a shortest for which a given
 * token is also in FIRST(γ $). This is Dijkstra's algorithm on two nodes for each nonterminal.
 */
final class ShortestPrefixes {
  private static final int MAX_LENGTH = 1000;

  /** A way to a nonterminal: {@code before} is what stands before it in its parent's body. */
  private record Way(
      Nonterminal to,
      boolean followed,
      long length,
      List<Symbol> before,
      @Nullable Way parent,
      int order) {}

  private final Analysis analysis;
  private final ShortestYields yields;
  private final Terminal token;
  private final Map<Nonterminal, Way> any = new HashMap<>();
  private final Map<Nonterminal, Way> followed = new HashMap<>();
  private final Queue<Way> queue =
      new PriorityQueue<>(
          (a, b) ->
              a.length != b.length
                  ? Long.compare(a.length, b.length)
                  : Integer.compare(a.order, b.order));
  private int ways;

  ShortestPrefixes(Analysis analysis, ShortestYields yields, Terminal token) {
    this.analysis = analysis;
    this.yields = yields;
    this.token = token;
    Grammar grammar = analysis.grammar();
    queue.add(new Way(grammar.start(), token == grammar.endMarker(), 0, List.of(), null, ways++));
    while (!queue.isEmpty()) {
      Way way = queue.remove();
      boolean isNew = any.putIfAbsent(way.to, way) == null;
      if (way.followed ? followed.putIfAbsent(way.to, way) == null : isNew) {
        grammar.productions(way.to).forEach(production -> extend(way, production.body()));
      }
    }
  }

  private void extend(Way way, List<Symbol> body) {
    boolean[] tokenFollows = new boolean[body.size() + 1];
    tokenFollows[body.size()] = way.followed;
    for (int i = body.size() - 1; i >= 0; i--) {
      Symbol symbol = body.get(i);
      tokenFollows[i] =
          analysis.first(symbol).contains(token)
              || (analysis.isNullable(symbol) && tokenFollows[i + 1]);
    }
    long length = way.length;
    for (int i = 0; i < body.size() && length <= MAX_LENGTH; i++) {
      if (body.get(i) instanceof Nonterminal next) {
        queue.add(new Way(next, tokenFollows[i + 1], length, body.subList(0, i), way, ways++));
      }
      length = ShortestYields.add(length, yields.length(body.get(i)));
    }
  }

  Optional<List<Terminal>> toAny(Nonterminal nonterminal) {
    return Optional.ofNullable(any.get(nonterminal)).map(this::input);
  }

  Optional<List<Terminal>> toFollowed(Nonterminal nonterminal) {
    return Optional.ofNullable(followed.get(nonterminal)).map(this::input);
  }

  private List<Terminal> input(Way last) {
    Deque<Symbol> symbols = new ArrayDeque<>();
    for (Way way = last; way != null; way = way.parent) {
      Lists.push(way.before, symbols);
    }
    return yields.of(List.copyOf(symbols));
  }
}

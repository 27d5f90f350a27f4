package org.minitri.grammar.internal.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.Conflict;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.internal.explain.ConflictExplanation.Remedy;

/** Explains the conflicts of one grammar. */
public final class ConflictExplainer {
  /** Searches for a context cost a pass over the grammar each, so only so many are made. */
  private static final int MAX_SEARCHES = 100;

  private final Analysis analysis;
  private final ShortestYields yields;
  private final Recursion leftRecursion;
  private final Map<Terminal, ShortestPrefixes> searches = new HashMap<>();

  private ConflictExplainer(Analysis analysis) {
    this.analysis = analysis;
    yields = new ShortestYields(analysis.grammar());
    leftRecursion = Recursion.left(analysis.grammar(), yields);
  }

  /** Explains the first {@code limit} groups of conflicts. */
  public static List<ConflictExplanation> explain(Analysis analysis, int limit) {
    Map<List<Object>, List<Conflict>> groups = new LinkedHashMap<>();
    for (Conflict conflict : analysis.conflicts()) {
      groups
          .computeIfAbsent(
              List.of(conflict.kind(), conflict.productions()), unused -> new ArrayList<>())
          .add(conflict);
    }
    if (groups.isEmpty()) {
      return List.of();
    }
    return groups.values().stream()
        .limit(limit)
        .map(new ConflictExplainer(analysis)::explain)
        .toList();
  }

  private ConflictExplanation explain(List<Conflict> group) {
    Conflict conflict = group.get(0);
    Nonterminal head = conflict.nonterminal();
    Optional<List<Terminal>> any = search(analysis.grammar().endMarker()).toAny(head);
    Optional<List<Terminal>> followed = Optional.empty();
    if (conflict.kind() != Conflict.Kind.FIRST_FIRST
        && (searches.size() < MAX_SEARCHES || searches.containsKey(conflict.token()))) {
      followed = search(conflict.token()).toFollowed(head);
    }
    boolean longer = followed.isPresent() && followed.get().size() > any.orElseThrow().size();
    return longer
        ? new ConflictExplanation(group, any, followed, remedy(conflict))
        : new ConflictExplanation(
            group, followed.or(() -> any), Optional.empty(), remedy(conflict));
  }

  private ShortestPrefixes search(Terminal token) {
    return searches.computeIfAbsent(token, unused -> new ShortestPrefixes(analysis, yields, token));
  }

  private Remedy remedy(Conflict conflict) {
    List<Production> cell = conflict.productions();
    long nullable = cell.stream().filter(p -> analysis.isNullable(p.body())).count();
    if (nullable > 1
        && conflict.nonterminal().helper().filter(h -> h.kind() != Helper.Kind.GROUP).isPresent()) {
      return Remedy.REMOVE_EMPTY_REPETITION;
    }
    if (cell.stream().anyMatch(p -> leftRecursion.passesThrough(p, yields))) {
      return Remedy.REMOVE_LEFT_RECURSION;
    }
    if (cell.stream().map(Production::body).distinct().count() < cell.size()) {
      return Remedy.REMOVE_DUPLICATE;
    }
    List<Symbol> leaders = cell.stream().flatMap(p -> p.body().stream().limit(1)).toList();
    if (new HashSet<>(leaders).size() < leaders.size()) {
      return Remedy.LEFT_FACTOR;
    }
    if (nullable > 1) {
      return Remedy.KEEP_ONE_EMPTY;
    }
    return conflict.kind() == Conflict.Kind.FIRST_FIRST
        ? Remedy.SUBSTITUTE
        : Remedy.SUBSTITUTE_OR_PREFER;
  }
}

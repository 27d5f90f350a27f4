package org.minitri.grammar.internal.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.ShortestYields;
import org.minitri.grammar.internal.Wording;

/** Removes the nonterminals that take part in no derivation of a sentence. */
final class Useless {
  private Useless() {}

  /** Reduces a grammar whose language is not empty. The order of the two steps matters. */
  static void reduce(Draft draft) {
    removeUnproductive(draft);
    removeUnreachable(draft, List.of());
  }

  static void removeUnproductive(Draft draft) {
    // A rule without alternatives cannot be written, and one that only loops is as unproductive.
    draft.heads().stream()
        .filter(head -> draft.bodies(head).isEmpty())
        .forEach(head -> draft.set(head, List.of(List.of(head))));
    Grammar grammar = draft.snapshot();
    ShortestYields yields = new ShortestYields(grammar);
    Set<Sym> barren = new LinkedHashSet<>();
    grammar.nonterminals().stream()
        .filter(head -> yields.length(head) == ShortestYields.NONE)
        .forEach(head -> barren.add(Sym.of(head)));
    if (barren.isEmpty()) {
      return;
    }
    barren.forEach(draft::remove);
    List<Sym> changed = new ArrayList<>();
    for (Sym head : draft.heads()) {
      List<List<Sym>> kept =
          draft.bodies(head).stream()
              .filter(body -> body.stream().noneMatch(barren::contains))
              .toList();
      if (kept.size() < draft.bodies(head).size()) {
        draft.set(head, kept);
        changed.add(head);
      }
    }
    draft.log("Remove the unproductive " + names(barren), changed.toArray(Sym[]::new));
  }

  /** Removes the rules that neither the start symbol nor one of {@code kept} leads to. */
  static void removeUnreachable(Draft draft, List<Sym> kept) {
    List<Sym> lost = unreachable(draft, kept);
    if (!lost.isEmpty()) {
      lost.forEach(draft::remove);
      draft.log("Remove the unreachable " + names(lost));
    }
  }

  static List<Sym> unreachable(Draft draft, List<Sym> kept) {
    Set<Sym> reached = new HashSet<>(kept);
    reached.add(draft.start);
    Deque<Sym> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      Sym head = pending.pop();
      if (draft.has(head)) {
        draft.bodies(head).stream()
            .flatMap(List::stream)
            .filter(reached::add)
            .forEach(pending::push);
      }
    }
    return draft.heads().stream().filter(head -> !reached.contains(head)).toList();
  }

  static String names(Collection<Sym> symbols) {
    return Wording.abridge(symbols.stream().map(Sym::name).toList(), ", ");
  }
}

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
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.internal.wording.Wording;

/** Removes the nonterminals that take part in no derivation of a sentence. */
final class UselessSymbols {
  private UselessSymbols() {}

  /** Reduces a grammar whose language is not empty. The order of the two steps matters. */
  static void reduce(MutableGrammar draft) {
    removeUnproductive(draft);
    removeUnreachable(draft, List.of());
  }

  static void removeUnproductive(MutableGrammar draft) {
    // A rule without alternatives cannot be written, and one that only loops is as unproductive.
    draft.heads().stream()
        .filter(head -> draft.bodies(head).isEmpty())
        .forEach(head -> draft.set(head, List.of(List.of(head))));
    Grammar grammar = draft.snapshot();
    ShortestYields yields = new ShortestYields(grammar);
    Set<NamedSymbol> barren = new LinkedHashSet<>();
    grammar.nonterminals().stream()
        .filter(head -> yields.length(head) == ShortestYields.NONE)
        .forEach(head -> barren.add(NamedSymbol.of(head)));
    if (barren.isEmpty()) {
      return;
    }
    barren.forEach(draft::remove);
    List<NamedSymbol> changed = new ArrayList<>();
    for (NamedSymbol head : draft.heads()) {
      List<List<NamedSymbol>> kept =
          draft.bodies(head).stream()
              .filter(body -> body.stream().noneMatch(barren::contains))
              .toList();
      if (kept.size() < draft.bodies(head).size()) {
        draft.set(head, kept);
        changed.add(head);
      }
    }
    draft.log("Remove the unproductive " + names(barren), changed.toArray(NamedSymbol[]::new));
  }

  /** Removes the rules that neither the start symbol nor one of {@code kept} leads to. */
  static void removeUnreachable(MutableGrammar draft, List<NamedSymbol> kept) {
    List<NamedSymbol> lost = unreachable(draft, kept);
    if (!lost.isEmpty()) {
      lost.forEach(draft::remove);
      draft.log("Remove the unreachable " + names(lost));
    }
  }

  static List<NamedSymbol> unreachable(MutableGrammar draft, List<NamedSymbol> kept) {
    Set<NamedSymbol> reached = new HashSet<>(kept);
    reached.add(draft.start);
    Deque<NamedSymbol> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      NamedSymbol head = pending.pop();
      if (draft.has(head)) {
        draft.bodies(head).stream()
            .flatMap(List::stream)
            .filter(reached::add)
            .forEach(pending::push);
      }
    }
    return draft.heads().stream().filter(head -> !reached.contains(head)).toList();
  }

  static String names(Collection<NamedSymbol> symbols) {
    return Wording.abridge(symbols.stream().map(NamedSymbol::name).toList(), ", ");
  }
}

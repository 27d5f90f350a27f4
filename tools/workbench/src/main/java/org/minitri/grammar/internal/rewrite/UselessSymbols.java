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
  static void reduce(MutableGrammar rules) {
    removeUnproductive(rules);
    removeUnreachable(rules, List.of());
  }

  static void removeUnproductive(MutableGrammar rules) {
    // A rule without alternatives cannot be written, and one that only loops is as unproductive.
    rules.heads().stream()
        .filter(head -> rules.bodies(head).isEmpty())
        .forEach(head -> rules.set(head, List.of(List.of(head))));
    Grammar grammar = rules.snapshot();
    ShortestYields yields = new ShortestYields(grammar);
    Set<NamedSymbol> unproductive = new LinkedHashSet<>();
    grammar.nonterminals().stream()
        .filter(head -> yields.length(head) == ShortestYields.NONE)
        .forEach(head -> unproductive.add(NamedSymbol.of(head)));
    if (unproductive.isEmpty()) {
      return;
    }
    unproductive.forEach(rules::remove);
    List<NamedSymbol> changed = new ArrayList<>();
    for (NamedSymbol head : rules.heads()) {
      List<List<NamedSymbol>> kept =
          rules.bodies(head).stream()
              .filter(body -> body.stream().noneMatch(unproductive::contains))
              .toList();
      if (kept.size() < rules.bodies(head).size()) {
        rules.set(head, kept);
        changed.add(head);
      }
    }
    rules.log(
        "Remove the unproductive " + names(unproductive), changed.toArray(NamedSymbol[]::new));
  }

  /** Removes the rules that neither the start symbol nor one of {@code kept} leads to. */
  static void removeUnreachable(MutableGrammar rules, List<NamedSymbol> kept) {
    List<NamedSymbol> lost = unreachable(rules, kept);
    if (!lost.isEmpty()) {
      lost.forEach(rules::remove);
      rules.log("Remove the unreachable " + names(lost));
    }
  }

  static List<NamedSymbol> unreachable(MutableGrammar rules, List<NamedSymbol> kept) {
    Set<NamedSymbol> reached = new HashSet<>(kept);
    reached.add(rules.start);
    Deque<NamedSymbol> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      NamedSymbol head = pending.pop();
      if (rules.has(head)) {
        rules.bodies(head).stream()
            .flatMap(List::stream)
            .filter(reached::add)
            .forEach(pending::push);
      }
    }
    return rules.heads().stream().filter(head -> !reached.contains(head)).toList();
  }

  static String names(Collection<NamedSymbol> symbols) {
    return Wording.abridge(symbols.stream().map(NamedSymbol::name).toList(), ", ");
  }
}

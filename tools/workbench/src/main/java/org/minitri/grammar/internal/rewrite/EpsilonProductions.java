package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.algorithm.Worklist;
import org.minitri.grammar.internal.derivation.ShortestYields;

/** Removes ε-productions. Only a start symbol that no rule uses keeps one. */
final class EpsilonProductions {
  /** A body with n nullable symbols has 2^n variants, so one with more than this is cut in two. */
  private static final int MAX_NULLABLE = 5;

  private final MutableGrammar rules;
  private final Set<NamedSymbol> nullable = new LinkedHashSet<>();

  private EpsilonProductions(MutableGrammar rules) {
    this.rules = rules;
  }

  static void remove(MutableGrammar rules) {
    new EpsilonProductions(rules).remove();
  }

  private void remove() {
    Grammar grammar = rules.snapshot();
    ShortestYields yields = new ShortestYields(grammar);
    grammar.nonterminals().stream()
        .filter(n -> yields.length(n) == 0)
        .map(NamedSymbol::of)
        .forEach(nullable::add);
    if (nullable.contains(rules.start) && rules.isUsed(rules.start)) {
      addStart(rules);
      nullable.add(rules.start);
    }
    if (!nullable.isEmpty()) {
      rules.log("Find the nullable symbols: " + UselessSymbols.names(nullable));
      Worklist<NamedSymbol> pending = new Worklist<>(rules.heads());
      while (!pending.isEmpty()) {
        rewrite(pending.take(), pending);
      }
      UselessSymbols.removeUnproductive(rules);
    }
  }

  static void addStart(MutableGrammar rules) {
    rules.start = rules.add(rules.start, List.of(List.of(rules.start)));
    rules.log("Add a start symbol that no rule uses", rules.start);
  }

  private void rewrite(NamedSymbol head, Worklist<NamedSymbol> pending) {
    Set<List<NamedSymbol>> result = new LinkedHashSet<>();
    for (List<NamedSymbol> body : rules.bodies(head)) {
      result.addAll(variants(shorten(head, body, pending)));
    }
    if (!head.equals(rules.start)) {
      result.remove(List.<NamedSymbol>of());
    }
    result.remove(List.of(head));
    if (!result.equals(Set.copyOf(rules.bodies(head)))) {
      rules.set(head, result);
      if (!result.isEmpty()) {
        rules.log("Write " + head.name() + " with and without its nullable symbols", head);
      }
    }
  }

  private List<NamedSymbol> shorten(
      NamedSymbol head, List<NamedSymbol> body, Worklist<NamedSymbol> pending) {
    if (body.stream().filter(nullable::contains).count() <= MAX_NULLABLE) {
      return body;
    }
    List<NamedSymbol> halves = new ArrayList<>();
    int middle = body.size() / 2;
    for (List<NamedSymbol> half :
        List.of(body.subList(0, middle), body.subList(middle, body.size()))) {
      NamedSymbol part = rules.addNumbered(head, List.of(half));
      rules.log("Name a part of " + head.name() + ", which has many nullable symbols", part);
      if (nullable.containsAll(half)) {
        nullable.add(part);
      }
      pending.add(part);
      halves.add(part);
    }
    return halves;
  }

  private List<List<NamedSymbol>> variants(List<NamedSymbol> body) {
    List<List<NamedSymbol>> variants = new ArrayList<>(List.of(new ArrayList<>()));
    for (NamedSymbol symbol : body) {
      List<List<NamedSymbol>> longer = new ArrayList<>();
      for (List<NamedSymbol> variant : variants) {
        longer.add(variant);
        if (nullable.contains(symbol)) {
          longer.add(new ArrayList<>(variant));
        }
        variant.add(symbol);
      }
      variants = longer;
    }
    return variants;
  }
}

package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.ShortestYields;
import org.minitri.grammar.internal.Worklist;

/** Removes ε-productions. Only a start symbol that no rule uses keeps one. */
final class EmptyRules {
  /** A body with n nullable symbols has 2^n variants, so one with more than this is cut in two. */
  private static final int MAX_NULLABLE = 5;

  private final Draft draft;
  private final Set<Sym> nullable = new LinkedHashSet<>();

  private EmptyRules(Draft draft) {
    this.draft = draft;
  }

  static void remove(Draft draft) {
    new EmptyRules(draft).remove();
  }

  private void remove() {
    Grammar grammar = draft.snapshot();
    ShortestYields yields = new ShortestYields(grammar);
    grammar.nonterminals().stream()
        .filter(n -> yields.length(n) == 0)
        .map(Sym::of)
        .forEach(nullable::add);
    if (nullable.contains(draft.start) && draft.isUsed(draft.start)) {
      addStart(draft);
      nullable.add(draft.start);
    }
    if (!nullable.isEmpty()) {
      draft.log("Find the nullable symbols: " + Useless.names(nullable));
      Worklist<Sym> pending = new Worklist<>(draft.heads());
      while (!pending.isEmpty()) {
        rewrite(pending.take(), pending);
      }
      Useless.removeUnproductive(draft);
    }
  }

  static void addStart(Draft draft) {
    draft.start = draft.add(draft.start, List.of(List.of(draft.start)));
    draft.log("Add a start symbol that no rule uses", draft.start);
  }

  private void rewrite(Sym head, Worklist<Sym> pending) {
    Set<List<Sym>> result = new LinkedHashSet<>();
    for (List<Sym> body : draft.bodies(head)) {
      result.addAll(variants(shorten(head, body, pending)));
    }
    if (!head.equals(draft.start)) {
      result.remove(List.<Sym>of());
    }
    result.remove(List.of(head));
    if (!result.equals(Set.copyOf(draft.bodies(head)))) {
      draft.set(head, result);
      if (!result.isEmpty()) {
        draft.log("Write " + head.name() + " with and without its nullable symbols", head);
      }
    }
  }

  private List<Sym> shorten(Sym head, List<Sym> body, Worklist<Sym> pending) {
    if (body.stream().filter(nullable::contains).count() <= MAX_NULLABLE) {
      return body;
    }
    List<Sym> halves = new ArrayList<>();
    int middle = body.size() / 2;
    for (List<Sym> half : List.of(body.subList(0, middle), body.subList(middle, body.size()))) {
      Sym part = draft.addNumbered(head, List.of(half));
      draft.log("Name a part of " + head.name() + ", which has many nullable symbols", part);
      if (nullable.containsAll(half)) {
        nullable.add(part);
      }
      pending.add(part);
      halves.add(part);
    }
    return halves;
  }

  private List<List<Sym>> variants(List<Sym> body) {
    List<List<Sym>> variants = new ArrayList<>(List.of(new ArrayList<>()));
    for (Sym symbol : body) {
      List<List<Sym>> longer = new ArrayList<>();
      for (List<Sym> variant : variants) {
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

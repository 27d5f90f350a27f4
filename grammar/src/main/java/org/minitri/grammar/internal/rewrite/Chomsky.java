package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.internal.Names;

/** Chomsky normal form. Bodies are cut up before ε is removed, which keeps the result small. */
final class Chomsky {
  private final Draft draft;
  private final Map<Sym, Sym> standIns = new HashMap<>();
  private final Map<List<Sym>, Sym> pairs = new HashMap<>();
  private final List<Sym> added = new ArrayList<>();

  private Chomsky(Draft draft) {
    this.draft = draft;
  }

  static void normalize(Draft draft) {
    Useless.reduce(draft);
    if (draft.isUsed(draft.start)) {
      EmptyRules.addStart(draft);
    }
    draft.heads().forEach(new Chomsky(draft)::cut);
    EmptyRules.remove(draft);
    UnitRules.remove(draft, List.of());
  }

  private void cut(Sym head) {
    added.clear();
    List<List<Sym>> bodies = draft.bodies(head).stream().map(body -> cut(head, body)).toList();
    if (!bodies.equals(draft.bodies(head))) {
      draft.set(head, bodies);
      added.add(0, head);
      draft.log("Write " + head.name() + " with pairs of nonterminals", added.toArray(Sym[]::new));
    }
  }

  private List<Sym> cut(Sym head, List<Sym> body) {
    if (body.size() < 2) {
      return body;
    }
    List<Sym> symbols = body.stream().map(this::nonterminalFor).toList();
    Sym rest = symbols.get(symbols.size() - 1);
    for (int i = symbols.size() - 2; i > 0; i--) {
      rest =
          pairs.computeIfAbsent(
              List.of(symbols.get(i), rest), pair -> note(draft.addNumbered(head, List.of(pair))));
    }
    return List.of(symbols.get(0), rest);
  }

  private Sym nonterminalFor(Sym symbol) {
    if (!symbol.isTerminal()) {
      return symbol;
    }
    String wish = "T_" + Names.spellOut(symbol.name());
    return standIns.computeIfAbsent(
        symbol, unused -> note(draft.add(wish, List.of(List.of(symbol)))));
  }

  private Sym note(Sym head) {
    added.add(head);
    return head;
  }
}

package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.internal.spelling.GeneratedNames;

/** Chomsky normal form. Bodies are cut up before ε is removed, which keeps the result small. */
final class ChomskyNormalForm {
  private final MutableGrammar draft;
  private final Map<NamedSymbol, NamedSymbol> standIns = new HashMap<>();
  private final Map<List<NamedSymbol>, NamedSymbol> pairs = new HashMap<>();
  private final List<NamedSymbol> added = new ArrayList<>();

  private ChomskyNormalForm(MutableGrammar draft) {
    this.draft = draft;
  }

  static void normalize(MutableGrammar draft) {
    UselessSymbols.reduce(draft);
    if (draft.isUsed(draft.start)) {
      EpsilonProductions.addStart(draft);
    }
    draft.heads().forEach(new ChomskyNormalForm(draft)::cut);
    EpsilonProductions.remove(draft);
    UnitProductions.remove(draft, List.of());
  }

  private void cut(NamedSymbol head) {
    added.clear();
    List<List<NamedSymbol>> bodies =
        draft.bodies(head).stream().map(body -> cut(head, body)).toList();
    if (!bodies.equals(draft.bodies(head))) {
      draft.set(head, bodies);
      added.add(0, head);
      draft.log(
          "Write " + head.name() + " with pairs of nonterminals",
          added.toArray(NamedSymbol[]::new));
    }
  }

  private List<NamedSymbol> cut(NamedSymbol head, List<NamedSymbol> body) {
    if (body.size() < 2) {
      return body;
    }
    List<NamedSymbol> symbols = body.stream().map(this::nonterminalFor).toList();
    NamedSymbol rest = symbols.get(symbols.size() - 1);
    for (int i = symbols.size() - 2; i > 0; i--) {
      rest =
          pairs.computeIfAbsent(
              List.of(symbols.get(i), rest), pair -> note(draft.addNumbered(head, List.of(pair))));
    }
    return List.of(symbols.get(0), rest);
  }

  private NamedSymbol nonterminalFor(NamedSymbol symbol) {
    if (!symbol.isTerminal()) {
      return symbol;
    }
    String wish = "T_" + GeneratedNames.spellOut(symbol.name());
    return standIns.computeIfAbsent(
        symbol, unused -> note(draft.add(wish, List.of(List.of(symbol)))));
  }

  private NamedSymbol note(NamedSymbol head) {
    added.add(head);
    return head;
  }
}

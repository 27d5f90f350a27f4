package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.internal.spelling.GeneratedNames;

/** Chomsky normal form. Bodies are cut up before ε is removed, which keeps the result small. */
final class ChomskyNormalForm {
  private final MutableGrammar rules;
  private final Map<NamedSymbol, NamedSymbol> standIns = new HashMap<>();
  private final Map<List<NamedSymbol>, NamedSymbol> pairs = new HashMap<>();
  private final List<NamedSymbol> added = new ArrayList<>();

  private ChomskyNormalForm(MutableGrammar rules) {
    this.rules = rules;
  }

  static void normalize(MutableGrammar rules) {
    UselessSymbols.reduce(rules);
    if (rules.isUsed(rules.start)) {
      EpsilonProductions.addStart(rules);
    }
    rules.heads().forEach(new ChomskyNormalForm(rules)::cut);
    EpsilonProductions.remove(rules);
    UnitProductions.remove(rules, List.of());
  }

  private void cut(NamedSymbol head) {
    added.clear();
    List<List<NamedSymbol>> bodies =
        rules.bodies(head).stream().map(body -> cut(head, body)).toList();
    if (!bodies.equals(rules.bodies(head))) {
      rules.set(head, bodies);
      added.add(0, head);
      rules.log(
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
              List.of(symbols.get(i), rest), pair -> note(rules.addNumbered(head, List.of(pair))));
    }
    return List.of(symbols.get(0), rest);
  }

  private NamedSymbol nonterminalFor(NamedSymbol symbol) {
    if (!symbol.isTerminal()) {
      return symbol;
    }
    String wish = "T_" + GeneratedNames.spellOut(symbol.name());
    return standIns.computeIfAbsent(
        symbol, unused -> note(rules.add(wish, List.of(List.of(symbol)))));
  }

  private NamedSymbol note(NamedSymbol head) {
    added.add(head);
    return head;
  }
}

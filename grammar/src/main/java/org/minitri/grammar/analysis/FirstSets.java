package org.minitri.grammar.analysis;

import java.util.ArrayList;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.derivation.ShortestYields;

/** Which symbols derive ε, and which terminals can begin what they derive. */
final class FirstSets {
  private final Grammar grammar;
  private final ShortestYields yields;
  private final List<TerminalSet> sets;

  FirstSets(Grammar grammar, ShortestYields yields) {
    this.grammar = grammar;
    this.yields = yields;
    SetInclusions first = new SetInclusions(grammar);
    for (Production production : grammar.productions()) {
      for (Symbol symbol : leading(production.body())) {
        if (symbol instanceof Nonterminal nonterminal) {
          first.include(production.head(), nonterminal);
        } else {
          first.include(production.head(), TerminalSet.of(grammar, (Terminal) symbol));
        }
      }
    }
    sets = first.solve();
  }

  boolean isNullable(Symbol symbol) {
    return yields.length(symbol) == 0;
  }

  /** Returns the symbols up to and including the first that is not nullable. */
  <S extends Symbol> List<S> leading(List<S> symbols) {
    int nullable = 0;
    while (nullable < symbols.size() && isNullable(symbols.get(nullable))) {
      nullable++;
    }
    return symbols.subList(0, Math.min(nullable + 1, symbols.size()));
  }

  TerminalSet of(Symbol symbol) {
    return symbol instanceof Terminal terminal
        ? TerminalSet.of(grammar, terminal)
        : sets.get(symbol.index());
  }

  TerminalSet of(List<? extends Symbol> symbols) {
    List<TerminalSet> parts = new ArrayList<>();
    for (Symbol symbol : leading(symbols)) {
      parts.add(of(symbol));
    }
    return TerminalSet.union(grammar, parts);
  }
}

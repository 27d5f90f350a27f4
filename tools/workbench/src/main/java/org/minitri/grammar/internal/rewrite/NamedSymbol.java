package org.minitri.grammar.internal.rewrite;

import java.util.List;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/**
 * A symbol of a {@link MutableGrammar}. Unlike a {@link Symbol} it belongs to no finished grammar.
 */
record NamedSymbol(String name, boolean isTerminal) {
  static NamedSymbol nonterminal(String name) {
    return new NamedSymbol(name, false);
  }

  static List<String> names(List<NamedSymbol> symbols) {
    return symbols.stream().map(NamedSymbol::name).toList();
  }

  static NamedSymbol of(Symbol symbol) {
    return new NamedSymbol(symbol.name(), symbol instanceof Terminal);
  }

  static List<NamedSymbol> of(List<? extends Symbol> symbols) {
    return symbols.stream().map(NamedSymbol::of).toList();
  }
}

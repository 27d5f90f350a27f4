package org.minitri.grammar.internal.rewrite;

import java.util.List;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/** A symbol of a {@link Draft}. Unlike a {@link Symbol} it belongs to no finished grammar. */
record Sym(String name, boolean isTerminal) {
  static Sym nonterminal(String name) {
    return new Sym(name, false);
  }

  static Sym of(Symbol symbol) {
    return new Sym(symbol.name(), symbol instanceof Terminal);
  }

  static List<Sym> of(List<? extends Symbol> symbols) {
    return symbols.stream().map(Sym::of).toList();
  }
}

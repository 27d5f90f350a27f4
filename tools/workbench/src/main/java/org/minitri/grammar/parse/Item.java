package org.minitri.grammar.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.internal.spelling.GeneratedNames;
import org.minitri.grammar.internal.wording.Wording;

/** A production with a dot after the symbols that have been read. */
record Item(String head, List<Symbol> body, int dot, Optional<Production> production) {
  static Item of(Production production) {
    return new Item(production.head().toString(), production.body(), 0, Optional.of(production));
  }

  /** Returns {@code [S' -> • S]}, for a new start symbol S'. */
  static Item start(Grammar grammar) {
    String head = grammar.start().name();
    while (grammar.nonterminal(head).isPresent()) {
      head = GeneratedNames.withSuffix(head, "'");
    }
    return new Item(head, List.of(grammar.start()), 0, Optional.empty());
  }

  /** Returns the symbol after the dot, unless the item is complete. */
  Optional<Symbol> next() {
    return dot < body.size() ? Optional.of(body.get(dot)) : Optional.empty();
  }

  Item advance() {
    return new Item(head, body, dot + 1, production);
  }

  @Override
  public String toString() {
    List<Object> right = new ArrayList<>(body);
    right.add(dot, "•");
    return "[" + head + " -> " + Wording.join(right, " ") + "]";
  }
}

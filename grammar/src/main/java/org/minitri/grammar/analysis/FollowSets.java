package org.minitri.grammar.analysis;

import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;

/** Which terminals can come after each nonterminal. */
final class FollowSets {
  private FollowSets() {}

  /** For {@code A -> α B β}, FOLLOW(B) includes FIRST(β), and FOLLOW(A) too if β is nullable. */
  static List<TerminalSet> of(Grammar grammar, FirstSets first) {
    SetInclusions follow = new SetInclusions(grammar);
    follow.include(grammar.start(), TerminalSet.of(grammar, grammar.endMarker()));
    for (Production production : grammar.productions()) {
      TerminalSet firstOfRest = first.of(List.of());
      boolean restIsNullable = true;
      for (int i = production.body().size() - 1; i >= 0; i--) {
        Symbol symbol = production.body().get(i);
        if (symbol instanceof Nonterminal nonterminal) {
          follow.include(nonterminal, firstOfRest);
          if (restIsNullable) {
            follow.include(nonterminal, production.head());
          }
        }
        boolean nullable = first.isNullable(symbol);
        firstOfRest = nullable && i > 0 ? firstOfRest.union(first.of(symbol)) : first.of(symbol);
        restIsNullable &= nullable;
      }
    }
    return follow.solve();
  }
}

package org.minitri.grammar.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.precedence.Precedence;
import org.minitri.grammar.internal.precedence.Precedence.Associativity;
import org.minitri.grammar.internal.precedence.Precedence.Level;
import org.minitri.grammar.internal.wording.SymbolText;

/** Chooses among the trees of an ambiguous grammar as yacc would. */
final class Disambiguation {
  private final Map<Production, Level> levels = new HashMap<>();

  Disambiguation(Grammar grammar) {
    Precedence precedence = new Precedence(grammar, p -> SymbolText.names(p.body()));
    for (Production production : grammar.productions()) {
      precedence
          .ofBody(SymbolText.names(production.body()))
          .ifPresent(level -> levels.put(production, level));
    }
  }

  boolean hasLevel(Production production) {
    return levels.containsKey(production);
  }

  /** Says whether precedence lets one operator be the operand at an index of another's body. */
  boolean allows(Production outer, int index, Production inner) {
    Level own = levels.get(outer);
    Level other = levels.get(inner);
    if (own == null || other == null || outer.head() != inner.head()) {
      return true;
    }
    List<Symbol> body = inner.body();
    boolean onLeft = index == 0 && !body.isEmpty() && body.get(body.size() - 1) == inner.head();
    boolean onRight = index == outer.body().size() - 1 && body.indexOf(inner.head()) == 0;
    if (own.height() != other.height()) {
      return other.height() > own.height() || !(onLeft || onRight);
    }
    return (!onLeft || own.associativity() == Associativity.LEFT)
        && (!onRight || own.associativity() == Associativity.RIGHT);
  }

  /** Of {@code if S} and {@code if S else S} for one text, the first leaves else to an inner if. */
  static boolean leavesEnding(Production shorter, Production longer) {
    return shorter.body().size() < longer.body().size()
        && Lists.commonPrefix(shorter.body(), longer.body()) == shorter.body().size()
        && startsWithToken(shorter);
  }

  /** No part of such a production covers all its text, so choosing it cannot lead in a circle. */
  static boolean startsWithToken(Production production) {
    return !production.body().isEmpty() && production.body().get(0) instanceof Terminal;
  }
}

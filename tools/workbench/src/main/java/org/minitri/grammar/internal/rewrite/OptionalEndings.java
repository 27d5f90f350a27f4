package org.minitri.grammar.internal.rewrite;

import java.util.List;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.precedence.Precedence.Associativity;
import org.minitri.grammar.internal.precedence.Precedence.Level;

/**
 * Yacc files settle the dangling else by precedence: {@code else} binds tighter than the {@code if}
 * without it. This says the same with {@code %prefer}.
 */
final class OptionalEndings {
  private OptionalEndings() {}

  static void prefer(MutableGrammar rules) {
    for (NamedSymbol head : rules.heads()) {
      for (List<NamedSymbol> shorter : rules.bodies(head)) {
        rules
            .precedence
            .ofBody(NamedSymbol.names(shorter))
            .ifPresent(level -> preferLonger(rules, head, shorter, level));
      }
    }
  }

  private static void preferLonger(
      MutableGrammar rules, NamedSymbol head, List<NamedSymbol> shorter, Level level) {
    rules.budget.spend(rules.bodies(head).size());
    for (List<NamedSymbol> longer : rules.bodies(head)) {
      if (longer.size() > shorter.size()
          && Lists.commonPrefix(shorter, longer) == shorter.size()
          && rules
              .precedence
              .of(longer.get(shorter.size()).name())
              .filter(l -> wins(l, level))
              .isPresent()) {
        rules.preferred.add(new MutableGrammar.Preference(head, longer));
      }
    }
  }

  private static boolean wins(Level next, Level before) {
    return next.height() > before.height()
        || (next.equals(before) && next.associativity() == Associativity.RIGHT);
  }
}

package org.minitri.grammar.parse;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/** Full backtracking. The stack is the rest of the sentential form, and nothing looks ahead. */
final class Backtracker extends DepthFirstSearch<Symbol> {
  Backtracker(BacktrackingState state, Grammar grammar) {
    super(state, new PersistentStack<Symbol>().push(grammar.endMarker()).push(grammar.start()));
  }

  @Override
  Optional<Symbol> wanted() {
    return stack.size() > 1 ? Optional.of(stack.top()) : Optional.empty();
  }

  @Override
  List<Production> alternatives(Nonterminal head) {
    return state.alternatives(head);
  }

  @Override
  void expand(Production production) {
    stack = stack.pop().pushAll(production.body());
  }

  @Override
  void read(Terminal terminal) {
    state.log(Move.Action.MATCH, stack, position, "match " + terminal);
    stack = stack.pop();
  }
}

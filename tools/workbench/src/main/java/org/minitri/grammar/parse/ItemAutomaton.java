package org.minitri.grammar.parse;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;

/**
 * The item pushdown automaton: expand, shift and reduce. One token of lookahead narrows the
 * expansions, so that it never backtracks on an LL(1) grammar.
 */
final class ItemAutomaton extends DepthFirstSearch<Item> {
  ItemAutomaton(BacktrackingState state, Grammar grammar) {
    super(state, new PersistentStack<Item>().push(Item.start(grammar)));
  }

  @Override
  Optional<Symbol> wanted() {
    while (stack.size() > 1 && stack.top().next().isEmpty()) {
      state.log(
          Move.Action.REDUCE, stack, position, "reduce", stack.top().production().orElseThrow());
      stack = stack.pop();
      advance();
    }
    return stack.top().next();
  }

  /** If no alternative fits, an empty one is taken, to learn what else could have stood here. */
  @Override
  List<Production> alternatives(Nonterminal head) {
    Analysis analysis = state.analysis;
    state.expect(analysis.first(head), position);
    List<Production> cell =
        state.input.at(position).map(token -> analysis.table().cell(head, token)).orElse(List.of());
    if (cell.isEmpty()) {
      return state.alternatives(head).stream()
          .filter(p -> analysis.isNullable(p.body()))
          .limit(1)
          .toList();
    }
    return BacktrackingState.preferredFirst(analysis.grammar(), cell);
  }

  @Override
  void expand(Production production) {
    stack = stack.push(Item.of(production));
  }

  @Override
  void read(Terminal terminal) {
    state.log(Move.Action.MATCH, stack, position, "shift " + terminal);
    advance();
  }

  private void advance() {
    stack = stack.pop().push(stack.top().advance());
  }
}

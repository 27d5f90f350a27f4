package org.minitri.grammar.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;

/**
 * Finds where an input leaves the grammar, and every token that was possible there.
 *
 * <p>With k tokens of lookahead, the table may already have chosen wrongly because of the bad
 * token. So this starts from an earlier stack, and follows all alternatives side by side.
 */
final class ExpectedTokens {
  private final Analysis analysis;
  private final InputTokens input;
  private final Budget budget;

  ExpectedTokens(Analysis analysis, InputTokens input, Budget budget) {
    this.analysis = analysis;
    this.input = input;
    this.budget = budget;
  }

  /**
   * Returns the error, which is at {@code last} or before it.
   *
   * @param stack what was still to be read at the position {@code from}
   */
  Optional<Parse.Problem> firstError(PersistentStack<Symbol> stack, int from, int last) {
    List<PersistentStack<Symbol>> stacks = List.of(stack);
    for (int position = from; position <= Math.min(last, input.size()); position++) {
      List<PersistentStack<Symbol>> next = afterToken(stacks, position);
      if (next.isEmpty()) {
        return Optional.of(input.unexpected(position, starters(stacks)));
      }
      stacks = next;
    }
    return Optional.empty();
  }

  /** Returns the error at a token that the grammar allows, but that {@code %prefer} rules out. */
  Parse.Problem ruledOut(PersistentStack<Symbol> stack, int position) {
    Set<Terminal> expected = starters(List.of(stack));
    input.at(position).ifPresent(expected::remove);
    return input.unexpected(position, expected);
  }

  private List<PersistentStack<Symbol>> afterToken(
      List<PersistentStack<Symbol>> stacks, int position) {
    List<PersistentStack<Symbol>> result = new ArrayList<>();
    Terminal token = input.at(position).orElse(null);
    Deque<PersistentStack<Symbol>> pending = new ArrayDeque<>(stacks);
    while (token != null && !pending.isEmpty()) {
      PersistentStack<Symbol> stack = pending.pop();
      budget.spend(1);
      if (stack.top() instanceof Nonterminal head) {
        analysis
            .table()
            .cell(head, token)
            .forEach(p -> pending.push(stack.pop().pushAll(p.body())));
      } else if (stack.top() == token) {
        result.add(stack.pop());
      }
    }
    return result;
  }

  private Set<Terminal> starters(List<PersistentStack<Symbol>> stacks) {
    Set<Terminal> starters = new HashSet<>();
    for (PersistentStack<Symbol> stack : stacks) {
      for (Symbol symbol : stack) {
        budget.spend(1L + analysis.first(symbol).size());
        starters.addAll(analysis.first(symbol));
        if (!analysis.isNullable(symbol)) {
          break;
        }
      }
    }
    return starters;
  }
}

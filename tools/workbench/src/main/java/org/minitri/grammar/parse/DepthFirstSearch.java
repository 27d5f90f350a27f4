package org.minitri.grammar.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.parse.Move.Action;

/**
 * Runs a nondeterministic pushdown automaton depth first: at a dead end it goes back to the latest
 * expansion that has an alternative left, even one whose rule has long been complete.
 *
 * @param <T> what the stack holds
 */
abstract class DepthFirstSearch<T> {
  private record Choice<T>(
      PersistentStack<T> stack,
      int position,
      PersistentStack<Production> derivation,
      Iterator<Production> left) {}

  final BacktrackingState state;
  PersistentStack<T> stack;
  int position;

  private final Deque<Choice<T>> choices = new ArrayDeque<>();
  private PersistentStack<Production> derivation = new PersistentStack<>();

  DepthFirstSearch(BacktrackingState state, PersistentStack<T> stack) {
    this.state = state;
    this.stack = stack;
  }

  /** Returns the symbol to read next, or nothing when the start symbol has been read. */
  abstract Optional<Symbol> wanted();

  abstract List<Production> alternatives(Nonterminal head);

  abstract void expand(Production production);

  /** Changes the stack for a terminal that the input has. */
  abstract void read(Terminal terminal);

  final void run() {
    while (true) {
      Symbol wanted = wanted().orElse(null);
      if (wanted == null && state.sees(state.analysis.grammar().endMarker(), position)) {
        state.accept(stack, derivation);
        return;
      }
      if (!step(wanted) && !backtrack()) {
        state.reject(stack, position);
        return;
      }
    }
  }

  private boolean step(@Nullable Symbol wanted) {
    if (wanted instanceof Nonterminal head) {
      return choose(alternatives(head).iterator());
    }
    if (wanted instanceof Terminal terminal && state.sees(terminal, position)) {
      read(terminal);
      position = state.input.after(position);
      return true;
    }
    return false;
  }

  private boolean choose(Iterator<Production> left) {
    if (!left.hasNext()) {
      return false;
    }
    Production production = left.next();
    if (left.hasNext()) {
      choices.push(new Choice<>(stack, position, derivation, left));
    }
    state.log(Action.EXPAND, stack, position, "expand", production);
    derivation = derivation.push(production);
    expand(production);
    return true;
  }

  private boolean backtrack() {
    Choice<T> choice = choices.poll();
    if (choice == null) {
      return false;
    }
    state.log(Action.BACKTRACK, stack, position, "dead end: backtrack");
    stack = choice.stack;
    position = choice.position;
    derivation = choice.derivation;
    return choose(choice.left);
  }
}

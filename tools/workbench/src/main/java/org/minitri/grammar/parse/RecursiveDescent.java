package org.minitri.grammar.parse;

import java.util.Collections;
import java.util.Iterator;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.parse.Move.Action;

/**
 * Recursive descent that keeps each rule's first success: a call that has returned is never tried
 * again. The calls are on a stack of its own, so that no input overflows Java's.
 */
final class RecursiveDescent {
  /** A call in progress, and what it needs to start its next alternative. */
  private record Call(
      Item item, Iterator<Production> left, int start, PersistentStack<Production> before) {
    @Override
    public String toString() {
      return item.toString();
    }
  }

  private final BacktrackingState state;
  private PersistentStack<Call> calls = new PersistentStack<>();
  private PersistentStack<Production> derivation = new PersistentStack<>();
  private int position;

  RecursiveDescent(BacktrackingState state) {
    this.state = state;
  }

  void run() {
    Grammar grammar = state.analysis.grammar();
    calls = calls.push(new Call(Item.start(grammar), Collections.emptyIterator(), 0, derivation));
    boolean alive = true;
    while (alive && (calls.size() > 1 || calls.top().item.next().isPresent())) {
      alive = step() || fail();
    }
    if (alive && state.sees(grammar.endMarker(), position)) {
      state.accept(calls, derivation);
    } else {
      state.reject(calls, position);
    }
  }

  private boolean step() {
    Item item = calls.top().item;
    Symbol wanted = item.next().orElse(null);
    if (wanted == null) {
      state.log(Action.REDUCE, calls, position, "return from", item.production().orElseThrow());
      calls = calls.pop();
      advance();
    } else if (wanted instanceof Nonterminal head) {
      tryNext(state.alternatives(head).iterator());
    } else if (state.sees((Terminal) wanted, position)) {
      state.log(Action.MATCH, calls, position, "match " + wanted);
      position = state.input.after(position);
      advance();
    } else {
      return false;
    }
    return true;
  }

  private void tryNext(Iterator<Production> left) {
    Production production = left.next();
    state.log(Action.EXPAND, calls, position, "try", production);
    calls = calls.push(new Call(Item.of(production), left, position, derivation));
    derivation = derivation.push(production);
  }

  private void advance() {
    Call top = calls.top();
    calls = calls.pop().push(new Call(top.item.advance(), top.left, top.start, top.before));
  }

  /** Gives up calls until one has another alternative, and says whether any had. */
  private boolean fail() {
    while (calls.size() > 1) {
      Call failed = calls.top();
      state.log(
          Action.BACKTRACK, calls, position, "give up", failed.item.production().orElseThrow());
      calls = calls.pop();
      position = failed.start;
      derivation = failed.before;
      if (failed.left.hasNext()) {
        tryNext(failed.left);
        return true;
      }
    }
    return false;
  }
}

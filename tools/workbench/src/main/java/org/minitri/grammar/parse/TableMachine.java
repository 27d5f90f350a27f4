package org.minitri.grammar.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.parse.Move.Action;

/** The predictive stack machine, with panic-mode recovery on FOLLOW sets. */
final class TableMachine {
  private final Analysis analysis;
  private final StrongLlkTable table;
  private final InputTokens input;
  private final Budget budget;
  private final Parse parse;
  private final ParseTree.Builder tree;
  private PersistentStack<Symbol> stack;
  private int position;

  /**
   * The stacks after the last k matches, the latest last. Only a choice since the first of them can
   * have looked at the next token.
   */
  private final Deque<PersistentStack<Symbol>> afterMatches = new ArrayDeque<>();

  /** One error is reported for each run of recovery moves. */
  private boolean recovering;

  private int lastError = -1;

  TableMachine(
      Analysis analysis, StrongLlkTable table, InputTokens input, Budget budget, Parse parse) {
    this.analysis = analysis;
    this.table = table;
    this.input = input;
    this.budget = budget;
    this.parse = parse;
    Grammar grammar = analysis.grammar();
    tree = new ParseTree.Builder(grammar.start());
    stack = new PersistentStack<Symbol>().push(grammar.endMarker()).push(grammar.start());
    afterMatches.add(stack);
  }

  void run() {
    while (stack.size() > 1 || position < input.size()) {
      budget.spend(2);
      if (stack.top() instanceof Nonterminal top) {
        table.entry(top, input, position).ifPresentOrElse(this::expand, () -> panic(top));
      } else if (input.has(stack.top(), position)) {
        match();
      } else if (stack.top() == analysis.grammar().endMarker() || input.at(position).isEmpty()) {
        skip();
      } else {
        pop("error: pop " + stack.top() + ", which is missing");
      }
    }
    boolean accepted = parse.problems.isEmpty();
    log(accepted ? Action.ACCEPT : Action.REJECT, Optional.empty(), accepted ? "accept" : "reject");
    parse.verdict = accepted ? Parse.Verdict.ACCEPTED : Parse.Verdict.REJECTED;
    parse.tree = tree.tree();
  }

  private void expand(StrongLlkTable.Entry entry) {
    Production production = entry.production();
    budget.spend(production.body().size());
    String cell = "M[" + production.head() + ", " + SymbolText.text(entry.lookahead()) + "]";
    log(
        Action.EXPAND,
        Optional.of(production),
        (entry.exact() ? "" : "no entry; the nearest is ") + cell + ": " + production);
    parse.derivation.add(production);
    tree.expand(production);
    stack = stack.pop().pushAll(production.body());
  }

  private void match() {
    log(Action.MATCH, Optional.empty(), "match " + stack.top());
    tree.match();
    stack = stack.pop();
    position = input.after(position);
    afterMatches.addLast(stack);
    if (afterMatches.size() > table.k) {
      afterMatches.removeFirst();
    }
    recovering = false;
  }

  /** A synch entry pops the nonterminal, but never empties the stack while input remains. */
  private void panic(Nonterminal top) {
    boolean synch = input.at(position).filter(analysis.follow(top)::contains).isPresent();
    if (position == input.size() || (synch && stack.size() > 2)) {
      pop("error: pop " + top + (synch ? " (synch)" : ""));
    } else {
      skip();
    }
  }

  private void skip() {
    report();
    log(Action.SKIP, Optional.empty(), "error: skip " + input.word(position));
    tree.skip();
    position++;
  }

  private void pop(String description) {
    report();
    log(Action.POP, Optional.empty(), description);
    tree.giveUp();
    stack = stack.pop();
  }

  private void report() {
    if (recovering) {
      return;
    }
    recovering = true;
    ExpectedTokens expected = new ExpectedTokens(analysis, input, budget);
    int from = position - (afterMatches.size() - 1);
    Parse.Problem problem =
        expected
            .firstError(afterMatches.getFirst(), from, position + table.k - 1)
            .orElseGet(() -> expected.ruledOut(afterMatches.getLast(), position));
    if (problem.position() > lastError) {
      parse.problems.add(problem);
      lastError = problem.position();
    }
    afterMatches.clear();
  }

  private void log(Action action, Optional<Production> production, String description) {
    Optional<Move.Cell> cell =
        stack.top() instanceof Nonterminal top
            ? input.at(position).map(token -> new Move.Cell(top, token))
            : Optional.empty();
    parse.add(() -> new Move(action, stack.asText(), position, production, cell, description));
  }
}

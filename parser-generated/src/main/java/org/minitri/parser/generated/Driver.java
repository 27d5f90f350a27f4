package org.minitri.parser.generated;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.SyntaxNode;
import org.minitri.grammar.internal.table.Expansion;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.grammar.internal.table.StackSymbols;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.internal.TableLanguage;
import org.minitri.parser.generated.internal.TreeBuilder;
import org.minitri.parser.generated.internal.ValueStack;
import org.minitri.parser.internal.wording.ErrorWording;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/**
 * The predictive parser: one loop over an explicit stack, the same for every language. Where the
 * table has no move, it asks {@link SynchRecovery}.
 *
 * <p>Besides terminals and nonterminals, the stack holds two kinds of {@linkplain StackSymbols
 * symbol} for the tree. A rule that builds nodes opens a frame of values, and leaves a closing mark
 * under its symbols. A label makes a node of the values in that frame.
 */
final class Driver {
  private final TableLanguage language;
  private final PredictionTable table;
  private final TreeBuilder trees;
  private final TokenSequence tokens;
  private final TokenInput input;
  private final SymbolStack stack = new SymbolStack();
  private final ValueStack values = new ValueStack();
  private final ErrorLog errors;
  private final Tracer tracer;
  private final SynchRecovery recovery;
  private int openPhrases;

  Driver(TableLanguage language, TokenSequence tokens, @Nullable Consumer<Move> listener) {
    this.language = language;
    this.table = language.table();
    this.trees = language.trees();
    this.tokens = tokens;
    this.input = new TokenInput(tokens);
    this.errors = new ErrorLog(table, input);
    this.tracer = new Tracer(table, stack, input, listener);
    this.recovery = new SynchRecovery(table, stack, input, errors, tracer);
  }

  SyntaxResult run() {
    values.open(input.offset()); // For the root, and for a start rule that is a suffix.
    stack.push(table.vocabulary().end());
    do {
      stack.push(table.start());
      if (!moveUntilStackIsEmpty()) {
        return tooDeep();
      }
    } while (recovery.goesOnAfterEnd());
    tracer.accept(errors.diagnostics().isEmpty());
    return resultWith(
        trees.root(values, input.spanFrom(tokens.start(0)), recovery.hasEndedEarly()));
  }

  /**
   * The textbook's loop. Returns false if it stops because too many phrases are open.
   *
   * <p>For speed, a nonterminal is mostly replaced by a chain: all its expansions on this
   * lookahead, and the match that they lead to. A method for that would make the driver a fifth
   * slower.
   */
  private boolean moveUntilStackIsEmpty() {
    while (stack.size() > 1) {
      int symbol = stack.pop();
      if (StackSymbols.isClosingMark(symbol)) {
        close(table.row(~symbol));
      } else if (StackSymbols.isLabel(symbol)) {
        build(symbol);
      } else if (StackSymbols.isTerminal(symbol)) {
        match(symbol);
      } else {
        Expansion chain = tracer.isOn() ? null : table.chain(symbol, input.lookahead());
        if (chain == null) {
          expandOnce(symbol, table.row(symbol));
        } else {
          errors.chained(symbol);
          push(chain);
        }
        if (openPhrases > language.nestingLimit()) {
          return false;
        }
        if (chain != null && chain.matches()) {
          take();
        }
      }
    }
    return true;
  }

  private void match(int terminal) {
    if (input.lookahead() == terminal || recovery.findsToken(terminal)) {
      tracer.match(terminal);
      take();
    } else if (language.leavesValue(terminal)) {
      values.push("");
    }
  }

  private void take() {
    if (language.leavesValue(input.lookahead())) {
      values.push(trees.valueOf(tokens, input.index()));
    }
    input.advance();
  }

  private void expandOnce(int nonterminal, Row row) {
    if (row.first().get(input.lookahead())) {
      push(nonterminal, row, row.cell(input.lookahead()));
    } else {
      expandOutsideFirst(nonterminal, row);
    }
  }

  /** The lookahead cannot start the rule, so the rule is empty here or there is an error. */
  private void expandOutsideFirst(int nonterminal, Row row) {
    int start = input.offset();
    int[] fallback = row.fallback();
    if (row.itemFirst() != null && recovery.listGoesOn(nonterminal)) {
      return;
    }
    if (fallback == null ? recovery.findsStart(nonterminal) : recovery.resumes(nonterminal)) {
      push(nonterminal, row, row.cell(input.lookahead()));
    } else if (fallback != null) {
      if (row.isNullable()) {
        errors.couldHaveStarted(nonterminal);
      }
      tracer.expand(nonterminal, fallback);
      push(table.fallback(nonterminal));
    } else if (row.isPhrase()) {
      values.push(trees.build(row.errorLabel(), values, input.spanFrom(start)));
    } else {
      abandonPhrase();
    }
  }

  private void push(int nonterminal, Row row, int[] rightHandSide) {
    tracer.expand(nonterminal, rightHandSide);
    push(Expansion.by(nonterminal, row, rightHandSide));
  }

  private void push(Expansion expansion) {
    for (int i = 0; i < expansion.frames(); i++) {
      values.open(input.offset());
    }
    openPhrases += expansion.phrases();
    stack.pushAll(expansion.symbols());
  }

  private void build(int label) {
    tracer.build(label);
    values.replaceWith(trees.build(label, values, input.spanFrom(values.start())));
  }

  private void close(Row row) {
    values.close();
    openPhrases -= row.isPhrase() ? 1 : 0;
  }

  /** Pops the rest of the innermost phrase, and puts its error node in its place. */
  private void abandonPhrase() {
    while (!StackSymbols.isClosingMark(stack.peek(0)) || !table.row(~stack.peek(0)).isPhrase()) {
      if (StackSymbols.isClosingMark(stack.pop())) {
        values.close();
      }
    }
    stack.push(table.row(~stack.peek(0)).errorLabel());
  }

  private SyntaxResult tooDeep() {
    Diagnostic error = ErrorWording.tooDeep(tokens, input.index(), language.nestingLimit());
    tracer.error(stack.pop(), error);
    errors.diagnostics().add(error);
    return resultWith(trees.unread(Span.pack(tokens.start(0), tokens.end(tokens.size() - 1))));
  }

  private SyntaxResult resultWith(SyntaxNode tree) {
    return new SyntaxResult(tree, tokens.mergedWith(errors.diagnostics()));
  }
}

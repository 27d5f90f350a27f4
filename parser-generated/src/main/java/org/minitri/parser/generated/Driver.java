package org.minitri.parser.generated;

import static org.minitri.parser.generated.internal.Symbols.has;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Command;
import org.minitri.ast.Command.ErrorCommand;
import org.minitri.ast.Command.SequentialCommand;
import org.minitri.ast.Program;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.SyntaxErrors;
import org.minitri.parser.generated.internal.Expansion;
import org.minitri.parser.generated.internal.Frames;
import org.minitri.parser.generated.internal.ParseTable;
import org.minitri.parser.generated.internal.Row;
import org.minitri.parser.generated.internal.Symbols;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/**
 * The predictive parser: one loop over an explicit stack, the same for every grammar. Where the
 * table has no move, it asks {@link Recovery}.
 */
final class Driver {
  /** The terminals whose spellings go into the tree. */
  private static final long SPELT = speltTerminals();

  private final Tokens tokens;
  private final ParseTable table;
  private final Input input;
  private final SymbolStack stack = new SymbolStack();
  private final Frames frames = new Frames();
  private final Tracer tracer;
  private final Recovery recovery;
  private int openPhrases;

  Driver(Tokens tokens, @Nullable Consumer<Move> listener) {
    this.tokens = tokens;
    this.table = ParseTable.of(tokens.language());
    this.input = new Input(tokens);
    this.tracer = new Tracer(table, stack, input, listener);
    this.recovery = new Recovery(table, stack, input, tracer);
  }

  ParseResult run() {
    stack.push(Input.END);
    do {
      stack.push(table.start());
      while (stack.size() > 1) {
        move(stack.pop());
        if (openPhrases > Parser.MAX_NESTING) {
          return tooDeep();
        }
      }
    } while (recovery.goesOnAfterEnd());
    tracer.accept();
    return ParseResult.of(tokens, program(), input.diagnostics());
  }

  private void move(int symbol) {
    if (Symbols.isClosingMark(symbol)) {
      close(table.row(~symbol));
    } else if (Symbols.isTerminal(symbol)) {
      match(symbol);
    } else if (Symbols.isNonterminal(symbol)) {
      expand(symbol);
    } else {
      build(symbol);
    }
  }

  private void match(int terminal) {
    boolean present = input.lookahead() == terminal || recovery.findsToken(terminal);
    if (has(SPELT, terminal)) {
      frames.push(present ? input.spelling() : "");
    }
    if (present) {
      tracer.match(terminal);
      input.match();
    }
  }

  private void expand(int nonterminal) {
    Expansion chain = table.chain(nonterminal, input.lookahead());
    if (chain != null && !tracer.isOn()) {
      push(chain);
    } else {
      expandOnce(nonterminal, table.row(nonterminal));
    }
  }

  private void expandOnce(int nonterminal, Row row) {
    if (has(row.first(), input.lookahead())) {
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
        input.couldHaveStarted(row);
      }
      push(nonterminal, row, fallback);
    } else if (row.isPhrase()) {
      frames.push(table.build(row.errorLabel(), frames, input.spanFrom(start)));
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
      frames.open(input.offset());
    }
    openPhrases += expansion.phrases();
    input.couldHaveBeen(expansion.passed());
    stack.pushAll(expansion.symbols());
  }

  private void build(int label) {
    tracer.build(label);
    frames.replaceWith(table.build(label, frames, input.spanFrom(frames.start())));
  }

  private void close(Row row) {
    frames.close();
    openPhrases -= row.isPhrase() ? 1 : 0;
  }

  /** Pops the rest of the innermost phrase, and puts its error node in its place (rule 2). */
  private void abandonPhrase() {
    while (!Symbols.isClosingMark(stack.peek(0)) || !table.row(~stack.peek(0)).isPhrase()) {
      if (Symbols.isClosingMark(stack.pop())) {
        frames.close();
      }
    }
    stack.push(table.row(~stack.peek(0)).errorLabel());
  }

  /** Returns the tree. A text that went on after its end has given several, which are joined. */
  private Program program() {
    List<Command> commands = new ArrayList<>();
    for (Program piece : frames.<Program>list(0, 0)) {
      commands.add(piece.command());
    }
    long span = input.spanFrom(tokens.start(0));
    return new Program(SequentialCommand.of(commands, span), span);
  }

  private ParseResult tooDeep() {
    Diagnostic error = SyntaxErrors.tooDeep(tokens, input.index());
    tracer.error(stack.pop(), error);
    input.diagnostics().add(error);
    long all = Span.pack(tokens.start(0), tokens.end(tokens.size() - 1));
    return ParseResult.of(tokens, new Program(new ErrorCommand(all), all), input.diagnostics());
  }

  private static long speltTerminals() {
    long terminals = 0;
    for (TokenKind kind : TokenKind.values()) {
      terminals |= kind.hasFixedSpelling() ? 0 : 1L << kind.ordinal();
    }
    return terminals;
  }
}

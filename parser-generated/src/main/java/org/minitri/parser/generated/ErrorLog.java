package org.minitri.parser.generated;

import static java.util.Objects.requireNonNull;
import static org.minitri.grammar.internal.table.StackSymbols.NONTERMINAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.parser.internal.wording.ErrorWording;
import org.minitri.source.Diagnostic;

/**
 * The errors so far, and what the current token could have been. Most tokens are no error, so it
 * only notes which rules were passed at which token, and makes a set of that when there is one.
 */
final class ErrorLog {
  /** An error is reported only if so many tokens have matched since the last (rule 7). */
  private static final int QUIET_TOKENS = 3;

  private final PredictionTable table;
  private final TokenInput input;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  // For each row, how many tokens had been seen when it last began a chain, or could have started.
  private final int[] chainedAt;
  private final int[] passedAt;

  private int lastNamed;

  /** The index from which tokens have matched since the last error, but for skipped ones. */
  private int matchedFrom = -QUIET_TOKENS;

  ErrorLog(PredictionTable table, TokenInput input) {
    this.table = table;
    this.input = input;
    this.chainedAt = new int[table.rowCount()];
    this.passedAt = new int[table.rowCount()];
  }

  /** Notes a chain of expansions, which may have taken parts as empty. */
  void chained(int nonterminal) {
    chainedAt[nonterminal - NONTERMINAL] = seen();
  }

  /** Notes that a rule could have started at the current token. */
  void couldHaveStarted(int nonterminal) {
    passedAt[nonterminal - NONTERMINAL] = seen();
    if (table.row(nonterminal).nameInMessages() != null) {
      lastNamed = nonterminal;
    }
  }

  private int seen() {
    return input.index() + 1;
  }

  /** Notes an error at the current token, and returns its diagnostic unless it is kept quiet. */
  @Nullable Diagnostic error(BitSet wanted) {
    boolean quiet = input.index() - matchedFrom < QUIET_TOKENS;
    matchedFrom = input.index();
    if (quiet) {
      return null;
    }
    BitSet expected = passedTerminals();
    expected.or(wanted);
    String phrase = null;
    if (lastNamed != 0 && passedAt[lastNamed - NONTERMINAL] == seen()) {
      Row named = table.row(lastNamed);
      phrase = named.nameInMessages();
      expected.andNot(named.first());
    }
    String words = ErrorWording.describe(table.vocabulary(), phrase, expected);
    Diagnostic error = ErrorWording.unexpected(input.tokens(), input.index(), words);
    diagnostics.add(error);
    return error;
  }

  private BitSet passedTerminals() {
    BitSet passed = new BitSet();
    for (int row = 0; row < passedAt.length; row++) {
      if (chainedAt[row] == seen()) {
        passed.or(requireNonNull(table.chain(NONTERMINAL + row, input.lookahead())).passed());
      }
      if (passedAt[row] == seen()) {
        passed.or(table.row(NONTERMINAL + row).first());
      }
    }
    return passed;
  }

  void skipped() {
    matchedFrom++;
  }

  boolean isRightAfterError() {
    return matchedFrom == input.index();
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}

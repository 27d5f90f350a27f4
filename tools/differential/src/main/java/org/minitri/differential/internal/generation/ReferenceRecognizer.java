package org.minitri.differential.internal.generation;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.scanner.Language;
import org.minitri.scanner.internal.TokenSequence;

/**
 * A bare LL(1) recogniser, which tells where a program's first error is and which cells of the
 * table it uses. It runs on the grammar's own productions, and shares neither the driver's loop nor
 * its packed table: it is what the driver is tested against, so it must not have the driver's
 * faults.
 */
public final class ReferenceRecognizer {
  /** A stack that is never changed, so that trying a token costs no copy. */
  private record Stack(Symbol top, @Nullable Stack rest) {}

  private final LanguageGrammar language;
  private @Nullable Stack stack;

  public ReferenceRecognizer(Language language) {
    this(BuiltInLanguage.of(language));
  }

  public ReferenceRecognizer(LanguageUnderTest language) {
    this.language = language.grammar();
    Grammar grammar = this.language.grammar();
    this.stack = new Stack(grammar.start(), new Stack(grammar.endMarker(), null));
  }

  public boolean accepts(TokenSequence tokens) {
    return run(tokens, new BitSet());
  }

  /** Tells whether the tokens are a sentence, and marks the cells used up to the first error. */
  public boolean run(TokenSequence tokens, BitSet cells) {
    return take(tokens, cells) == tokens.size();
  }

  /** Returns the length of the longest start of the tokens that some sentence has too. */
  public int tokensTaken(TokenSequence tokens) {
    return take(tokens, new BitSet());
  }

  private int take(TokenSequence tokens, BitSet cells) {
    int taken = 0;
    while (taken < tokens.size() && advance(tokens.terminal(taken), cells)) {
      taken++;
    }
    return taken;
  }

  /** Takes a token, if it can come next, and marks the cells that lead to it. */
  boolean advance(int token, BitSet cells) {
    Stack matched = expandFor(token, cells);
    if (matched != null) {
      stack = matched.rest();
    }
    return matched != null;
  }

  /** Does as {@link #advance}, but stays where it is. */
  boolean tryToken(int token, BitSet cells) {
    return expandFor(token, cells) != null;
  }

  /** Returns the stack with the token on top, or null if the token cannot come next. */
  private @Nullable Stack expandFor(int token, BitSet cells) {
    Stack trial = stack;
    while (trial != null && trial.top() instanceof Nonterminal head) {
      int cell = language.cellOf(head, token);
      Production production = language.productionIn(cell);
      if (production == null) {
        return null;
      }
      cells.set(cell);
      trial = expand(trial, production);
    }
    return trial != null && language.number((Terminal) trial.top()) == token ? trial : null;
  }

  /** Returns the token that comes next if {@code choice} picks each production on the way. */
  int derive(Function<Nonterminal, Production> choice) {
    Stack trial = requireNonNull(stack);
    while (trial.top() instanceof Nonterminal head) {
      trial = requireNonNull(expand(trial, choice.apply(head)));
    }
    return language.number((Terminal) trial.top());
  }

  private static @Nullable Stack expand(Stack stack, Production production) {
    Stack expanded = stack.rest();
    for (int i = production.body().size() - 1; i >= 0; i--) {
      expanded = new Stack(production.body().get(i), expanded);
    }
    return expanded;
  }
}

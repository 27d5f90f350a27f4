package org.minitri.repair.internal.search;

import static java.util.Objects.requireNonNull;

import org.minitri.scanner.internal.TokenSequence;

/** A place where the parser is stuck, with the stacks that it had at the tokens before. */
public final class ErrorSite {
  /** How many tokens before the error a repair may lie. */
  private static final int WINDOW = 1500;

  private final int error;
  private final int first;
  private final int repairedTo;
  private final ParseStack[] stacks;

  /** Parses again from {@code start}, where the stack was {@code stack}, up to the error. */
  ErrorSite(TokenSequence tokens, int start, ParseStack stack, int error, int repairedTo) {
    this.error = error;
    this.first = Math.max(start, error - WINDOW);
    this.repairedTo = repairedTo;
    this.stacks = new ParseStack[error - first + 1];
    for (int i = start; i < error; i++) {
      if (i >= first) {
        stacks[i - first] = stack;
      }
      stack = requireNonNull(stack.after(tokens.terminal(i), i));
    }
    stacks[error - first] = stack;
  }

  /** Returns the token that the parser cannot take. */
  public int error() {
    return error;
  }

  /** Returns the first token that may be edited. */
  public int first() {
    return first;
  }

  /** Returns the offset up to which earlier repairs have put tokens. */
  public int repairedTo() {
    return repairedTo;
  }

  /** Returns the stack just before a token. */
  public ParseStack stackAt(int token) {
    return stacks[token - first];
  }

  /** Returns the token so far before the error, or the first that may be edited. */
  public int back(int tokens) {
    return Math.max(first, error - tokens);
  }
}

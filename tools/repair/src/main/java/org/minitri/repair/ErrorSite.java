package org.minitri.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.minitri.scanner.TokenKind;
import org.minitri.source.Span;

/** A place where the parser is stuck, with the stacks that it had at the tokens before. */
final class ErrorSite {
  /** How far back a repair may lie. Only a few kinds go further than {@link TokenRepairs} does. */
  private static final int WINDOW = 1500;

  final ProgramText text;
  final int error;

  /** The first token that may be edited. */
  final int first;

  private final ParseStack[] stacks;
  private final List<Repair> candidates = new ArrayList<>();

  /**
   * The offset that the last repair's words reach, which may be past the tokens that it replaces.
   */
  private final int mendedTo;

  /** Parses again from {@code start}, where the stack was {@code stack}, up to the error. */
  ErrorSite(ProgramText text, int start, ParseStack stack, int error, int mendedTo) {
    this.mendedTo = mendedTo;
    this.text = text;
    this.error = error;
    this.first = Math.max(start, error - WINDOW);
    this.stacks = new ParseStack[error - first + 1];
    for (int i = start; i < error; i++) {
      if (i >= first) {
        stacks[i - first] = stack;
      }
      stack = requireNonNull(stack.after(text.kind(i), i));
    }
    stacks[error - first] = stack;
  }

  /** Returns the stack just before a token. */
  ParseStack stackAt(int token) {
    return stacks[token - first];
  }

  /** Returns the token so far before the error, or the first that may be edited. */
  int back(int tokens) {
    return Math.max(first, error - tokens);
  }

  /** Returns the empty span at which something is inserted before a token. */
  Span gapBefore(int token) {
    int offset = Math.max(mendedTo, text.gapBefore(token).start());
    return new Span(offset, offset);
  }

  void propose(Repair.Cause cause, int from, int to, List<InsertedToken> words, int cost) {
    candidates.add(
        new Repair(
            from,
            to,
            words,
            cost,
            cause,
            stackAt(from),
            error,
            from == to ? gapBefore(from) : text.span(from, to),
            null));
  }

  void proposeInsertion(int before, List<TokenKind> kinds, int cost) {
    Span gap = gapBefore(before);
    propose(
        Repair.Cause.MISSING,
        before,
        before,
        kinds.stream().map(kind -> InsertedToken.of(kind, gap)).toList(),
        cost);
  }

  void proposeHabit(int from, int to, List<InsertedToken> words, ForeignSyntax.Match match) {
    candidates.add(
        new Repair(
            from,
            to,
            words,
            match.habit().cost(),
            Repair.Cause.HABIT,
            stackAt(from),
            error,
            match.span(),
            match));
  }

  /** Returns what has been proposed: the cheapest first, and among equals the first proposed. */
  List<Repair> candidates() {
    candidates.sort(Comparator.comparingInt(Repair::cost));
    return candidates;
  }
}

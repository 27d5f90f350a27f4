package org.minitri.grammar.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.internal.algorithm.Budget;

/** What a method made of an input. The method fills it in as it goes. */
public final class Parse {
  /** Later moves are counted but not kept. */
  private static final int MAX_MOVES = 100_000;

  /** How a parse ended. */
  public enum Verdict {
    ACCEPTED,
    REJECTED,
    /** The method cannot run on the grammar. The notes say why, and name one that can. */
    NOT_APPLICABLE,
    /** The budget ran out first. */
    OUT_OF_STEPS
  }

  /** A syntax error, after {@code position} tokens. */
  public record Problem(int position, String message) {}

  /** The nonterminals that derive the tokens from {@code from} up to {@code to}. */
  public record ChartCell(int from, int to, List<Nonterminal> nonterminals) {
    public ChartCell {
      nonterminals = List.copyOf(nonterminals);
    }
  }

  Verdict verdict = Verdict.REJECTED;
  final List<Production> derivation = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  @Nullable ParseTree tree;
  @Nullable List<ChartCell> chart;
  @Nullable Correction correction;

  private final Grammar grammar;
  private final List<String> tokens;
  private final List<Move> moves = new ArrayList<>();
  private long moveCount;

  Parse(Grammar grammar, List<String> tokens) {
    this.grammar = grammar;
    this.tokens = List.copyOf(tokens);
  }

  void add(Supplier<Move> move) {
    if (++moveCount <= MAX_MOVES) {
      moves.add(move.get());
    }
  }

  void accept(List<Production> leftmostDerivation) {
    verdict = Verdict.ACCEPTED;
    derivation.addAll(leftmostDerivation);
    tree = ParseTree.of(grammar.start(), derivation);
  }

  void runOut(long budget) {
    verdict = Verdict.OUT_OF_STEPS;
    notes.add("There is no verdict: " + Budget.ranOut(budget) + ".");
  }

  public Grammar grammar() {
    return grammar;
  }

  /** Returns the input, without the end marker. */
  public List<String> tokens() {
    return tokens;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Returns the productions of the leftmost derivation, or those that panic mode expanded. */
  public List<Production> derivation() {
    return Collections.unmodifiableList(derivation);
  }

  /** Returns the tree of an accepted input, or the one that panic mode recovered. */
  public Optional<ParseTree> tree() {
    return Optional.ofNullable(tree);
  }

  /** Returns the first moves. Those of a very long parse are not all kept. */
  public List<Move> moves() {
    return Collections.unmodifiableList(moves);
  }

  public long moveCount() {
    return moveCount;
  }

  public List<Problem> problems() {
    return Collections.unmodifiableList(problems);
  }

  /** Returns remarks for a person, each a sentence. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** Returns the cells of CYK's chart that are not empty, the shortest spans first. */
  public Optional<List<ChartCell>> chart() {
    return Optional.ofNullable(chart).map(Collections::unmodifiableList);
  }

  /** Returns the edits that CYK found for a rejected input. */
  public Optional<Correction> correction() {
    return Optional.ofNullable(correction);
  }
}

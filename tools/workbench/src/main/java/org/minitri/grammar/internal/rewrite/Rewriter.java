package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;

/** Puts the single rewrites together. The language of its grammar must not be empty. */
public final class Rewriter {
  private MutableGrammar draft;

  /** The rules that were unreachable from the outset, which are the user's to remove. */
  private final List<NamedSymbol> kept;

  /** The latest grammar worth printing if the budget runs out. */
  private @Nullable MutableGrammar fallback;

  private final List<String> notes = new ArrayList<>();

  public Rewriter(Grammar grammar, Budget budget) {
    draft = new MutableGrammar(grammar, budget);
    kept = UselessSymbols.unreachable(draft, List.of());
  }

  public MutableGrammar draft() {
    return draft;
  }

  public Optional<MutableGrammar> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** Returns what the user should know of the rewrites. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public void reduce() {
    UselessSymbols.reduce(draft);
  }

  public void removeEmptyRules() {
    EpsilonProductions.remove(draft);
    UselessSymbols.removeUnreachable(draft, kept);
  }

  public void removeUnitRules() {
    UselessSymbols.removeUnproductive(draft);
    UnitProductions.remove(draft, kept);
  }

  public void toChomskyNormalForm() {
    ChomskyNormalForm.normalize(draft);
  }

  public void removeLeftRecursion() {
    LeftRecursion.remove(draft);
    UselessSymbols.removeUnreachable(draft, kept);
  }

  public void factor() {
    draft.heads().forEach(new LeftFactoring(draft)::factor);
  }

  /** Tries all conflicts at once and, if that fails, keeps what works for single rules. */
  public void toLl1() {
    reduce();
    OptionalEndings.prefer(draft);
    OperatorLevels.build(draft, notes);
    LeftRecursion.remove(draft);
    UselessSymbols.removeUnreachable(draft, List.of());
    factor();
    fallback = draft;
    List<NamedSymbol> conflicting = Substitution.conflicting(Analysis.of(draft.snapshot()));
    if (conflicting.isEmpty() || adopt(conflicting) || conflicting.size() == 1) {
      return;
    }
    conflicting.stream().filter(head -> draft.has(head)).forEach(head -> adopt(List.of(head)));
  }

  private boolean adopt(List<NamedSymbol> heads) {
    Optional<MutableGrammar> better = Substitution.resolve(draft, heads);
    draft = better.orElse(draft);
    fallback = draft;
    return better.isPresent();
  }
}

package org.minitri.grammar.internal.rewrite;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.Budget;

/** Puts the single rewrites together. The language of its grammar must not be empty. */
public final class Rewriter {
  private Draft draft;

  /** The rules that were unreachable from the outset, which are the user's to remove. */
  private final List<Sym> kept;

  /** The latest grammar worth printing if the budget runs out. */
  private @Nullable Draft fallback;

  public Rewriter(Grammar grammar, Budget budget) {
    draft = new Draft(grammar, budget);
    kept = Useless.unreachable(draft, List.of());
  }

  public Draft draft() {
    return draft;
  }

  public Optional<Draft> fallback() {
    return Optional.ofNullable(fallback);
  }

  public void reduce() {
    Useless.reduce(draft);
  }

  public void removeEmptyRules() {
    EmptyRules.remove(draft);
    Useless.removeUnreachable(draft, kept);
  }

  public void removeUnitRules() {
    Useless.removeUnproductive(draft);
    UnitRules.remove(draft, kept);
  }

  public void toChomskyNormalForm() {
    Chomsky.normalize(draft);
  }

  public void removeLeftRecursion() {
    LeftRecursion.remove(draft);
    Useless.removeUnreachable(draft, kept);
  }

  public void factor() {
    draft.heads().forEach(new Factoring(draft)::factor);
  }

  /** Tries all conflicts at once and, if that fails, keeps what works for single rules. */
  public void toLl1() {
    reduce();
    LeftRecursion.remove(draft);
    Useless.removeUnreachable(draft, List.of());
    factor();
    fallback = draft;
    List<Sym> conflicting = Substitution.conflicting(Analysis.of(draft.snapshot()));
    if (conflicting.isEmpty() || adopt(conflicting) || conflicting.size() == 1) {
      return;
    }
    conflicting.stream().filter(head -> draft.has(head)).forEach(head -> adopt(List.of(head)));
  }

  private boolean adopt(List<Sym> heads) {
    Optional<Draft> better = Substitution.resolve(draft, heads);
    draft = better.orElse(draft);
    fallback = draft;
    return better.isPresent();
  }
}

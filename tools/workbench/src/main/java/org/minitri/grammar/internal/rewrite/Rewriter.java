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
  private MutableGrammar rules;

  /** The rules that were unreachable from the outset, which are the user's to remove. */
  private final List<NamedSymbol> kept;

  /** The latest grammar worth printing if the budget runs out. */
  private @Nullable MutableGrammar fallback;

  private final List<String> notes = new ArrayList<>();

  public Rewriter(Grammar grammar, Budget budget) {
    rules = new MutableGrammar(grammar, budget);
    kept = UselessSymbols.unreachable(rules, List.of());
  }

  public MutableGrammar rules() {
    return rules;
  }

  public Optional<MutableGrammar> fallback() {
    return Optional.ofNullable(fallback);
  }

  /** Returns what the user should know of the rewrites. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public void reduce() {
    UselessSymbols.reduce(rules);
  }

  public void removeEmptyRules() {
    EpsilonProductions.remove(rules);
    UselessSymbols.removeUnreachable(rules, kept);
  }

  public void removeUnitRules() {
    UselessSymbols.removeUnproductive(rules);
    UnitProductions.remove(rules, kept);
  }

  public void toChomskyNormalForm() {
    ChomskyNormalForm.normalize(rules);
  }

  public void removeLeftRecursion() {
    LeftRecursion.remove(rules);
    UselessSymbols.removeUnreachable(rules, kept);
  }

  public void factor() {
    rules.heads().forEach(new LeftFactoring(rules)::factor);
  }

  /** Tries all conflicts at once and, if that fails, keeps what works for single rules. */
  public void toLl1() {
    reduce();
    OptionalEndings.prefer(rules);
    OperatorLevels.build(rules, notes);
    LeftRecursion.remove(rules);
    UselessSymbols.removeUnreachable(rules, List.of());
    factor();
    fallback = rules;
    List<NamedSymbol> conflicting = Substitution.conflicting(Analysis.of(rules.snapshot()));
    if (conflicting.isEmpty() || adopt(conflicting) || conflicting.size() == 1) {
      return;
    }
    conflicting.stream().filter(head -> rules.has(head)).forEach(head -> adopt(List.of(head)));
  }

  private boolean adopt(List<NamedSymbol> heads) {
    Optional<MutableGrammar> better = Substitution.resolve(rules, heads);
    rules = better.orElse(rules);
    fallback = rules;
    return better.isPresent();
  }
}

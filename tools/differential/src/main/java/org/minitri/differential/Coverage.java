package org.minitri.differential;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.minitri.differential.internal.generation.BuiltInLanguage;
import org.minitri.differential.internal.generation.LanguageGrammar;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.ReferenceRecognizer;
import org.minitri.grammar.Production;
import org.minitri.scanner.Language;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Source;

/** Which productions, and which cells of the LL(1) table, some valid programs use. */
public final class Coverage {
  private final LanguageUnderTest language;
  private final LanguageGrammar grammar;
  private final BitSet usedCells = new BitSet();

  public Coverage(Language language) {
    this(BuiltInLanguage.of(language));
  }

  /**
   * Starts with no program, in any language.
   *
   * @hidden
   */
  public Coverage(LanguageUnderTest language) {
    this.language = language;
    this.grammar = language.grammar();
  }

  /** Counts a program in, if the grammar accepts it, and tells whether it does. */
  public boolean add(Source program) {
    TokenSequence tokens = language.vocabulary().scan(program);
    BitSet cells = new BitSet();
    boolean valid =
        tokens.diagnostics().isEmpty() && new ReferenceRecognizer(language).run(tokens, cells);
    if (valid) {
      synchronized (this) {
        usedCells.or(cells);
      }
    }
    return valid;
  }

  /** Returns the productions that no program has used. */
  public synchronized List<String> missedProductions() {
    List<Production> missed = new ArrayList<>(grammar.productions());
    usedCells.stream().forEach(cell -> missed.remove(grammar.productionIn(cell)));
    return missed.stream()
        .map(
            production ->
                production
                    + (production.head().isHelper() ? ", in " + production.head().rule() : ""))
        .toList();
  }

  /** Tells whether no valid program has been added. */
  public synchronized boolean isEmpty() {
    return usedCells.isEmpty();
  }

  /** Tells whether every filled cell has been used, and so every production. */
  public synchronized boolean isComplete() {
    return usedCells.cardinality() == grammar.filledCells().cardinality();
  }

  @Override
  public synchronized String toString() {
    int productions = grammar.productions().size();
    return String.format(
        Locale.ROOT,
        "%s coverage: %d of %d productions, %d of %d table cells",
        language.title(),
        productions - missedProductions().size(),
        productions,
        usedCells.cardinality(),
        grammar.filledCells().cardinality());
  }
}

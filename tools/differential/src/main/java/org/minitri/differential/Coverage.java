package org.minitri.differential;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.minitri.differential.internal.generation.LanguageGrammar;
import org.minitri.differential.internal.generation.ReferenceRecognizer;
import org.minitri.grammar.Production;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/** Which productions, and which cells of the LL(1) table, some valid programs use. */
public final class Coverage {
  private final Language language;
  private final LanguageGrammar grammar;
  private final BitSet usedCells = new BitSet();

  public Coverage(Language language) {
    this.language = language;
    this.grammar = LanguageGrammar.of(language);
  }

  /** Counts a program in, if the grammar accepts it, and tells whether it does. */
  public boolean add(Source program) {
    Tokens tokens = Scanner.scan(program, language);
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
    List<Production> missed = new ArrayList<>(grammar.grammar().productions());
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
    return usedCells.cardinality() == filledCells();
  }

  private long filledCells() {
    return IntStream.range(0, grammar.cellCount())
        .filter(cell -> grammar.productionIn(cell) != null)
        .count();
  }

  @Override
  public synchronized String toString() {
    int productions = grammar.grammar().productions().size();
    return String.format(
        Locale.ROOT,
        "%s coverage: %d of %d productions, %d of %d table cells",
        language,
        productions - missedProductions().size(),
        productions,
        usedCells.cardinality(),
        filledCells());
  }
}

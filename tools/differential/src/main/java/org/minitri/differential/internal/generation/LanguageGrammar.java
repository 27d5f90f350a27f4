package org.minitri.differential.internal.generation;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.scanner.internal.Vocabulary;

/** A language's grammar, analysed, with its terminals numbered as its scanner numbers them. */
public final class LanguageGrammar {
  private final Grammar grammar;
  private final Vocabulary vocabulary;
  private final ShortestYields yields;
  private final int[] numbers;
  private final List<Integer> terminals;
  private final List<Production> productions;

  /** The LL(1) table, row after row. */
  private final @Nullable Production[] cells;

  LanguageGrammar(Analysis analysis, Vocabulary vocabulary) {
    this.grammar = analysis.grammar();
    this.vocabulary = vocabulary;
    yields = new ShortestYields(grammar);
    numbers = grammar.terminals().stream().mapToInt(this::findInVocabulary).toArray();
    terminals = IntStream.of(numbers).filter(n -> n != vocabulary.illegal()).boxed().toList();
    Set<Nonterminal> unreachable = Set.copyOf(analysis.unreachable());
    productions =
        grammar.productions().stream().filter(p -> !unreachable.contains(p.head())).toList();
    cells = new Production[grammar.nonterminals().size() * vocabulary.size()];
    for (Nonterminal head : productions.stream().map(Production::head).distinct().toList()) {
      for (Terminal token : analysis.table().columns(head)) {
        cells[cellOf(head, number(token))] = analysis.table().choice(head, token).orElseThrow();
      }
    }
  }

  /** A word that only an unreachable rule uses is no token. */
  private int findInVocabulary(Terminal terminal) {
    return terminal.equals(grammar.endMarker())
        ? vocabulary.end()
        : vocabulary.terminal(terminal.name()).orElse(vocabulary.illegal());
  }

  public Grammar grammar() {
    return grammar;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns the productions that the start symbol reaches. */
  public List<Production> productions() {
    return productions;
  }

  /** Returns the terminals that the grammar uses, the last being the end of the text. */
  public List<Integer> terminals() {
    return terminals;
  }

  public int number(Terminal terminal) {
    return numbers[terminal.index()];
  }

  ShortestYields yields() {
    return yields;
  }

  /** Returns the numbers of the table's cells that hold a production. */
  public BitSet filledCells() {
    BitSet filled = new BitSet();
    IntStream.range(0, cells.length).filter(cell -> cells[cell] != null).forEach(filled::set);
    return filled;
  }

  int cellOf(Nonterminal head, int lookahead) {
    return head.index() * vocabulary.size() + lookahead;
  }

  public @Nullable Production productionIn(int cell) {
    return cells[cell];
  }
}

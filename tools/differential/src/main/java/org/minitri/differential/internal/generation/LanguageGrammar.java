package org.minitri.differential.internal.generation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;
import org.minitri.source.Source;

/** One language's grammar file, analysed, with its terminals matched to token kinds. */
public final class LanguageGrammar {
  private static final int KINDS = TokenKind.values().length;
  private static final LanguageGrammar MINI_TRIANGLE = new LanguageGrammar("mini-triangle.ebnf");
  private static final LanguageGrammar TRIANGLE = new LanguageGrammar("triangle.ebnf");

  private final Grammar grammar;
  private final ShortestYields yields;
  private final List<TokenKind> kinds;

  /** The LL(1) table, row after row. */
  private final @Nullable Production[] cells;

  public static LanguageGrammar of(Language language) {
    return language == Language.TRIANGLE ? TRIANGLE : MINI_TRIANGLE;
  }

  private LanguageGrammar(String file) {
    try (InputStream in = requireNonNull(Grammar.class.getResourceAsStream(file), file)) {
      grammar = GrammarReader.read(Source.read(file, in)).grammar().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    yields = new ShortestYields(grammar);
    kinds =
        grammar.terminals().stream()
            .map(terminal -> TokenKind.ofSymbol(terminal.name()).orElseThrow())
            .toList();
    cells = new Production[grammar.nonterminals().size() * KINDS];
    Analysis analysis = Analysis.of(grammar);
    for (Nonterminal head : grammar.nonterminals()) {
      for (Terminal token : analysis.table().columns(head)) {
        cells[cellOf(head, kinds.get(token.index()))] =
            analysis.table().choice(head, token).orElseThrow();
      }
    }
  }

  public Grammar grammar() {
    return grammar;
  }

  /** Returns the kinds of token that the grammar uses, the last being the end of the text. */
  public List<TokenKind> kinds() {
    return kinds;
  }

  public TokenKind kind(Terminal terminal) {
    return kinds.get(terminal.index());
  }

  /** Returns the production that starts a shortest derivation. */
  public Production shortest(Nonterminal head) {
    return yields.production(head);
  }

  /** Returns the number of the table's cells, filled or not. */
  public int cellCount() {
    return cells.length;
  }

  public static int cellOf(Nonterminal head, TokenKind lookahead) {
    return head.index() * KINDS + lookahead.ordinal();
  }

  public @Nullable Production productionIn(int cell) {
    return cells[cell];
  }
}

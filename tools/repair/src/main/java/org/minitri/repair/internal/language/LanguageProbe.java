package org.minitri.repair.internal.language;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.StackSymbols;
import org.minitri.repair.internal.search.ParseStack;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.Vocabulary;
import org.minitri.source.Source;

/** Answers questions about a language by trying samples on it, so that advice can be checked. */
public record LanguageProbe(PredictionTable table) {
  /** Tells whether a text is one token. */
  public boolean hasToken(String text) {
    return table.vocabulary().terminalSpelt(text) != table.vocabulary().illegal();
  }

  /** Tells whether a text is a keyword or a mark. */
  public boolean reserves(String text) {
    Vocabulary vocabulary = table.vocabulary();
    return vocabulary.type(vocabulary.terminalSpelt(text)).hasFixedSpelling();
  }

  /** Returns the marks that start a comment which runs to the end of its line. */
  public List<String> lineComments() {
    return table.vocabulary().comments().stream()
        .filter(CommentForm::endsWithLine)
        .map(CommentForm::opener)
        .toList();
  }

  /**
   * Returns the grammar's names of the tokens that can follow a text that starts a program or a
   * phrase. There are none if the text starts neither.
   */
  public Set<String> tokensAfter(String start) {
    TokenSequence tokens = table.vocabulary().scan(Source.of("", start));
    BitSet next = new BitSet();
    for (int row = 0; row < table.rowCount(); row++) {
      int rule = StackSymbols.NONTERMINAL + row;
      if (rule == table.start() || table.row(rule).isPhrase()) {
        ParseStack stack = ParseStack.of(table, rule);
        for (int i = 0; stack != null && i < tokens.size() - 1; i++) {
          stack = stack.after(tokens.terminal(i), i);
        }
        if (stack != null) {
          next.or(stack.expected());
        }
      }
    }
    return next.stream().mapToObj(table::nameOf).collect(Collectors.toSet());
  }
}

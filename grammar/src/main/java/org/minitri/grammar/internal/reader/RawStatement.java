package org.minitri.grammar.internal.reader;

import java.util.List;
import org.minitri.source.Span;

/** A rule's head or a directive's name, and the words that follow it. */
record RawStatement(Lexeme head, boolean adds, List<Lexeme> words) {
  Lexeme last() {
    return words.isEmpty() ? head : words.get(words.size() - 1);
  }

  /** Says whether the word at an index is a whole alternative. */
  boolean isAlone(int index) {
    return (index == 0 || words.get(index - 1).isOperator("|"))
        && (index + 1 == words.size() || words.get(index + 1).isOperator("|"));
  }

  Span span() {
    return new Span(head.span().start(), last().span().end());
  }
}

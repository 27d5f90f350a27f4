package org.minitri.grammar.internal.reader;

import java.util.List;
import org.minitri.source.Span;

/**
 * A rule's head, and the lexemes that follow its arrow.
 *
 * @param adds whether the arrow is {@code |=}
 */
public record RawRule(Lexeme head, boolean adds, List<Lexeme> words) {
  public RawRule with(List<Lexeme> others) {
    return new RawRule(head, adds, others);
  }

  public Lexeme last() {
    return words.isEmpty() ? head : words.get(words.size() - 1);
  }

  public Span span() {
    return new Span(head.span().start(), last().span().end());
  }
}

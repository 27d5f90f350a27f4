package org.minitri.grammar.internal.reader;

import java.util.List;
import org.minitri.grammar.Directive;
import org.minitri.source.Span;

/** A {@link Directive} whose arguments still have their kinds and places. */
public record WrittenDirective(String name, List<Lexeme> words, Span span) {
  public WrittenDirective {
    words = List.copyOf(words);
  }

  /** A pattern keeps its slashes, which tell it from a name. */
  public Directive toDirective() {
    return new Directive(
        name,
        words.stream()
            .map(word -> word.kind() == Lexeme.Kind.PATTERN ? "/" + word.text() + "/" : word.text())
            .toList(),
        span);
  }
}

package org.minitri.grammar;

import java.util.List;
import org.minitri.source.Span;

/** A nonterminal's alternatives as written, gathered from all the lines that it heads. */
public record Rule(Nonterminal head, List<Expression> alternatives, Span span) {
  public Rule {
    alternatives = List.copyOf(alternatives);
  }
}

package org.minitri.grammar.internal.reader;

import java.util.List;
import org.minitri.grammar.Expression;
import org.minitri.source.Span;

/**
 * One head and the alternatives that follow it, before names are resolved.
 *
 * @param adds whether it is written {@code Rule |= …}, which adds to an inherited rule
 * @param nesting how deep its brackets go
 */
public record Definition(
    Expression.Name head, List<Expression> alternatives, boolean adds, int nesting, Span span) {
  public Definition {
    alternatives = List.copyOf(alternatives);
  }

  /** Returns this definition with other alternatives. */
  public Definition with(List<Expression> others) {
    return new Definition(head, others, adds, nesting, span);
  }
}

package org.minitri.grammar;

import java.util.List;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Span;

/** A part of a rule as written. Its {@code toString} is EBNF, without the labels. */
public sealed interface Expression {
  Span span();

  /** A symbol. Unless it is quoted, it is a nonterminal if some rule has it as its head. */
  record Name(String name, boolean quoted, Span span) implements Expression {
    @Override
    public String toString() {
      return quoted ? Quotes.quote(name) : name;
    }
  }

  /** {@code @Name}, which derives nothing. */
  record Label(String name, Span span) implements Expression {
    @Override
    public String toString() {
      return "ε";
    }
  }

  /** {@code X Y …}, or ε if there are no items. */
  record Sequence(List<Expression> items, Span span) implements Expression {
    public Sequence {
      items = List.copyOf(items);
    }

    @Override
    public String toString() {
      return ExpressionText.of(this);
    }
  }

  /** {@code X | Y | …}. */
  record Choice(List<Expression> alternatives, Span span) implements Expression {
    public Choice {
      alternatives = List.copyOf(alternatives);
    }

    @Override
    public String toString() {
      return ExpressionText.of(this);
    }
  }

  /** {@code X*}, or X in braces. */
  record Star(Expression body, Span span) implements Expression {
    @Override
    public String toString() {
      return ExpressionText.of(this);
    }
  }

  /** {@code X+}. */
  record Plus(Expression body, Span span) implements Expression {
    @Override
    public String toString() {
      return ExpressionText.of(this);
    }
  }

  /** {@code X?} or {@code [X]}. */
  record Option(Expression body, Span span) implements Expression {
    @Override
    public String toString() {
      return ExpressionText.of(this);
    }
  }
}

package org.minitri.grammar.internal.reader;

import org.minitri.source.Span;

/** A token of a grammar file. */
public record Lexeme(Kind kind, String text, Span span) {
  public enum Kind {
    NAME,
    QUOTED,
    LABEL,
    /** The pattern of a {@code %token}. Its text is what stands between the slashes, unchanged. */
    PATTERN,
    /** The bar, or one of EBNF's brackets and operators. */
    OPERATOR
  }

  public boolean isOperator(String operator) {
    return kind == Kind.OPERATOR && text.equals(operator);
  }

  public boolean isName(String name) {
    return kind == Kind.NAME && text.equals(name);
  }
}

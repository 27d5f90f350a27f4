package org.minitri.grammar;

import org.minitri.source.Span;

/** A token of a grammar file. */
record Word(Kind kind, String text, Span span) {
  enum Kind {
    NAME,
    QUOTED,
    LABEL,
    /** The bar, or one of EBNF's brackets and operators. */
    OPERATOR
  }

  boolean isOperator(String operator) {
    return kind == Kind.OPERATOR && text.equals(operator);
  }

  boolean isName(String name) {
    return kind == Kind.NAME && text.equals(name);
  }
}

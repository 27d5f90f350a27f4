package org.minitri.grammar.internal.reader;

import org.minitri.grammar.Expression;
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

  public static Lexeme of(Expression.Name name) {
    return new Lexeme(name.quoted() ? Kind.QUOTED : Kind.NAME, name.name(), name.span());
  }

  public Lexeme as(Kind other) {
    return new Lexeme(other, text, span);
  }

  /** Returns a piece of a name. A name can be longer than its place, since ″ is two primes. */
  public Lexeme part(int from, int to) {
    Span place =
        new Span(
            Math.min(span.start() + from, span.end() - 1), Math.min(span.start() + to, span.end()));
    String piece = text.substring(from, to);
    return new Lexeme(kind, piece, place);
  }

  /** Says whether the next lexeme follows without a blank. */
  public boolean touches(Lexeme next) {
    return span.end() == next.span.start();
  }

  /** Returns 1 for an opening bracket of EBNF, -1 for a closing one, and otherwise 0. */
  public int nesting() {
    if (kind != Kind.OPERATOR || text.length() != 1) {
      return 0;
    }
    return "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }

  public boolean isOperator(String operator) {
    return kind == Kind.OPERATOR && text.equals(operator);
  }

  public boolean isName(String name) {
    return kind == Kind.NAME && text.equals(name);
  }
}

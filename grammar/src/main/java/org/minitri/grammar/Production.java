package org.minitri.grammar;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.minitri.source.Span;

/** One alternative of a nonterminal, in plain BNF. It is equal only to itself. */
public final class Production {
  /**
   * An AST label, {@code @Name}.
   *
   * @param position the number of symbols of the body that stand before it
   */
  public record Label(String name, int position, Span span) {}

  private final int index;
  private final Nonterminal head;
  private final List<Symbol> body;
  private final List<Label> labels;
  private final Span span;

  Production(int index, Nonterminal head, List<Symbol> body, List<Label> labels, Span span) {
    this.index = index;
    this.head = head;
    this.body = List.copyOf(body);
    this.labels = List.copyOf(labels);
    this.span = span;
  }

  /** Returns its place in {@link Grammar#productions()}. */
  public int index() {
    return index;
  }

  public Nonterminal head() {
    return head;
  }

  /** Returns the right-hand side, which is empty for ε. */
  public List<Symbol> body() {
    return body;
  }

  /** Returns the labels, in source order. */
  public List<Label> labels() {
    return labels;
  }

  /** Returns where the alternative is written. */
  public Span span() {
    return span;
  }

  /** Returns {@code A -> x y}, with helpers shown as the subexpressions that they stand for. */
  @Override
  public String toString() {
    return head
        + " -> "
        + (body.isEmpty() ? "ε" : body.stream().map(Symbol::toString).collect(joining(" ")));
  }
}

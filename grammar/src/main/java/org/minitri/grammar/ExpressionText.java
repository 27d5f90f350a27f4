package org.minitri.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.minitri.grammar.Expression.Choice;
import org.minitri.grammar.Expression.Sequence;
import org.minitri.grammar.internal.algorithm.Lists;

/** Writes an expression as EBNF. Rules can be deeper than Java's stack, so this keeps its own. */
final class ExpressionText {
  /** The expressions and the punctuation that are still to be written, the next on top. */
  private final Deque<Object> pending = new ArrayDeque<>();

  private ExpressionText() {}

  static String of(Expression expression) {
    return new ExpressionText().write(expression, false);
  }

  /** Returns the text, in parentheses if it could not otherwise stand before a {@code *}. */
  static String asOperand(Expression expression) {
    return new ExpressionText().write(expression, isCompound(expression));
  }

  private String write(Expression whole, boolean inParentheses) {
    StringBuilder text = new StringBuilder();
    push(whole, inParentheses);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Sequence sequence) {
        pushItems(sequence.items().stream().filter(i -> !(i instanceof Expression.Label)).toList());
      } else if (next instanceof Choice choice) {
        pushAlternatives(choice.alternatives());
      } else if (next instanceof Expression.Star star) {
        pushPostfix(star.body(), "*");
      } else if (next instanceof Expression.Plus plus) {
        pushPostfix(plus.body(), "+");
      } else if (next instanceof Expression.Option option) {
        pushPostfix(option.body(), "?");
      } else {
        text.append(next);
      }
    }
    return text.toString();
  }

  private void pushItems(List<Expression> items) {
    if (items.isEmpty()) {
      pending.push("ε");
    }
    for (int i = items.size() - 1; i >= 0; i--) {
      push(items.get(i), isCompound(items.get(i)));
      pending.push(i > 0 ? " " : "");
    }
  }

  private void pushAlternatives(List<Expression> alternatives) {
    for (int i = alternatives.size() - 1; i >= 0; i--) {
      push(alternatives.get(i), alternatives.get(i) instanceof Choice);
      pending.push(i > 0 ? " | " : "");
    }
  }

  private void pushPostfix(Expression body, String operator) {
    pending.push(operator);
    push(body, isCompound(body));
  }

  private void push(Expression expression, boolean inParentheses) {
    Lists.push(inParentheses ? List.of("(", expression, ")") : List.of(expression), pending);
  }

  private static boolean isCompound(Expression expression) {
    return expression instanceof Choice || expression instanceof Sequence;
  }
}

package org.minitri.grammar;

import java.util.List;

/** Walks over expressions. */
final class Expressions {
  private Expressions() {}

  /** Adds the symbols of an expression, in source order. */
  static void collectNames(Expression expression, List<Expression.Name> names) {
    if (expression instanceof Expression.Name name) {
      names.add(name);
    }
    for (Expression part : parts(expression)) {
      collectNames(part, names);
    }
  }

  private static List<Expression> parts(Expression expression) {
    if (expression instanceof Expression.Sequence sequence) {
      return sequence.items();
    } else if (expression instanceof Expression.Choice choice) {
      return choice.alternatives();
    } else if (expression instanceof Expression.Star star) {
      return List.of(star.body());
    } else if (expression instanceof Expression.Plus plus) {
      return List.of(plus.body());
    } else if (expression instanceof Expression.Option option) {
      return List.of(option.body());
    }
    return List.of();
  }

  /** Returns an alternative's items, without its labels. */
  private static List<Expression> items(Expression alternative) {
    List<Expression> items =
        alternative instanceof Expression.Sequence sequence
            ? sequence.items()
            : List.of(alternative);
    return items.stream().filter(item -> !(item instanceof Expression.Label)).toList();
  }

  /** Returns an alternative's last item, or the alternative itself if it has none. */
  static Expression last(Expression alternative) {
    List<Expression> items = items(alternative);
    return items.isEmpty() ? alternative : items.get(items.size() - 1);
  }
}

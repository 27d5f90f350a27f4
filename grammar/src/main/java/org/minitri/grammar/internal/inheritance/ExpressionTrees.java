package org.minitri.grammar.internal.inheritance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Choice;
import org.minitri.grammar.Expression.Label;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.Expression.Option;
import org.minitri.grammar.Expression.Plus;
import org.minitri.grammar.Expression.Sequence;
import org.minitri.grammar.Expression.Star;
import org.minitri.source.Span;

/** Takes the parts of rules apart and puts them together. It recurses: call it on a large stack. */
public final class ExpressionTrees {
  private ExpressionTrees() {}

  public static List<Expression> parts(Expression whole) {
    if (whole instanceof Sequence sequence) {
      return sequence.items();
    } else if (whole instanceof Choice choice) {
      return choice.alternatives();
    } else if (whole instanceof Star star) {
      return List.of(star.body());
    } else if (whole instanceof Plus plus) {
      return List.of(plus.body());
    } else if (whole instanceof Option option) {
      return List.of(option.body());
    }
    return List.of();
  }

  /** Returns an expression of the same kind with other parts, at another place. */
  public static Expression rebuilt(Expression whole, List<Expression> parts, Span span) {
    if (whole instanceof Name name) {
      return new Name(name.name(), name.quoted(), span);
    } else if (whole instanceof Label label) {
      return new Label(label.name(), span);
    } else if (whole instanceof Sequence) {
      return new Sequence(parts, span);
    } else if (whole instanceof Choice) {
      return new Choice(parts, span);
    } else if (whole instanceof Star) {
      return new Star(parts.get(0), span);
    }
    return whole instanceof Plus ? new Plus(parts.get(0), span) : new Option(parts.get(0), span);
  }

  /** Changes every part of some alternatives, the innermost first. */
  public static List<Expression> mapped(List<Expression> all, UnaryOperator<Expression> change) {
    List<Expression> changed = new ArrayList<>();
    for (Expression whole : all) {
      changed.add(change.apply(rebuilt(whole, mapped(parts(whole), change), whole.span())));
    }
    return changed;
  }

  /** Returns the names and labels in some alternatives, in source order. */
  public static List<Expression> leaves(List<Expression> alternatives) {
    List<Expression> leaves = new ArrayList<>();
    collectLeaves(alternatives, leaves);
    return leaves;
  }

  private static void collectLeaves(List<Expression> all, List<Expression> leaves) {
    for (Expression whole : all) {
      if (whole instanceof Name || whole instanceof Label) {
        leaves.add(whole);
      }
      collectLeaves(parts(whole), leaves);
    }
  }
}

package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.environment.Type.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minitri.checker.internal.environment.StandardEnvironment;
import org.minitri.checker.internal.environment.StandardEnvironment.Operator;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.tree.OperatorChain;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/**
 * Reads a chain of operators as most languages would: arithmetic binds tighter than comparison,
 * that tighter than "and", and that tighter than "or". If the types fit then, and do not as the
 * chain stands, the mistake is a want of parentheses.
 */
final class UsualPrecedence {
  private static final int OR = 0;
  private static final int AND = 1;
  private static final int COMPARISON = 2;
  private static final int ARITHMETIC = 3;

  private final OperatorChain chain;
  private final List<Type> operands;
  private final StandardEnvironment standard;
  private final Places places;
  private final List<Edit> edits = new ArrayList<>();

  UsualPrecedence(
      OperatorChain chain, List<Type> operands, StandardEnvironment standard, Places places) {
    this.chain = chain;
    this.operands = operands;
    this.standard = standard;
    this.places = places;
  }

  /** Returns the parentheses that make the chain right, in source order, if any do. */
  Optional<List<Edit>> parentheses() {
    return group(0, chain.size(), false).isKnown() ? Optional.of(edits) : Optional.empty();
  }

  /** Returns the type of the operands from {@code first} to {@code last}, as one group. */
  private Type group(int first, int last, boolean enclosed) {
    if (first == last) {
      return operands.get(first);
    }
    if (enclosed) {
      insert("(", first == 0 ? chain.span().start() : startOfOperandAfter(first - 1));
    }
    int loosest = IntStream.range(first, last).map(this::levelOf).min().orElseThrow();
    int end = nextOperator(first, last, loosest);
    Type type = group(first, end, loosest < COMPARISON);
    while (end < last) {
      Operator operator = standard.binaryOperator(chain.operation(end).operator());
      int start = end + 1;
      end = nextOperator(start, last, loosest);
      type = resultOf(operator, type, group(start, end, true));
    }
    if (enclosed) {
      insert(")", chain.operation(last - 1).span().end());
    }
    return type;
  }

  private static Type resultOf(@Nullable Operator operator, Type left, Type right) {
    return operator != null && left.isKnown() && right.isKnown() && operator.accepts(left, right)
        ? operator.result()
        : UNKNOWN;
  }

  private int nextOperator(int from, int limit, int level) {
    int i = from;
    while (i < limit && levelOf(i) != level) {
      i++;
    }
    return i;
  }

  private int levelOf(int i) {
    return switch (chain.operation(i).operator()) {
      case "\\/" -> OR;
      case "/\\" -> AND;
      case "<", "<=", ">", ">=", "=", "\\=" -> COMPARISON;
      default -> ARITHMETIC;
    };
  }

  private int startOfOperandAfter(int i) {
    return places.tokenAfter(places.operatorOf(chain.operation(i)).end()).start();
  }

  private void insert(String parenthesis, int offset) {
    edits.add(new Edit(new Span(offset, offset), parenthesis));
  }
}

package org.minitri.checker.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.minitri.ast.Expression;
import org.minitri.ast.Expression.BinaryExpression;
import org.minitri.source.Span;

/**
 * Binary operators in a row, such as {@code a + b < c}. All have one precedence, so their tree
 * leans to the left, and is as deep as the row is long. This is the row again.
 */
public record OperatorChain(List<BinaryExpression> operations) {
  public static OperatorChain endingAt(BinaryExpression last) {
    List<BinaryExpression> operations = new ArrayList<>();
    Expression next = last;
    // An operand in parentheses starts later than the row does, and is a row of its own.
    while (next instanceof BinaryExpression e && e.span().start() == last.span().start()) {
      operations.add(e);
      next = e.left();
    }
    Collections.reverse(operations);
    return new OperatorChain(operations);
  }

  /** Returns the number of operators. */
  public int size() {
    return operations.size();
  }

  /** Returns the node whose operator stands between operands {@code i} and {@code i + 1}. */
  public BinaryExpression operation(int i) {
    return operations.get(i);
  }

  public List<Expression> operands() {
    List<Expression> operands = new ArrayList<>(List.of(operation(0).left()));
    operations.forEach(operation -> operands.add(operation.right()));
    return operands;
  }

  public Span span() {
    return operation(size() - 1).span();
  }
}

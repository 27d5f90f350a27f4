package org.minitri.checker;

import static org.minitri.checker.internal.environment.Type.BOOLEAN;
import static org.minitri.checker.internal.environment.Type.CHAR;
import static org.minitri.checker.internal.environment.Type.INTEGER;
import static org.minitri.checker.internal.environment.Type.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.Expression;
import org.minitri.ast.Expression.ArrayExpression;
import org.minitri.ast.Expression.BinaryExpression;
import org.minitri.ast.Expression.CallExpression;
import org.minitri.ast.Expression.CharacterExpression;
import org.minitri.ast.Expression.IfExpression;
import org.minitri.ast.Expression.IntegerExpression;
import org.minitri.ast.Expression.LetExpression;
import org.minitri.ast.Expression.RecordExpression;
import org.minitri.ast.Expression.UnaryExpression;
import org.minitri.ast.Expression.VnameExpression;
import org.minitri.ast.FieldValue;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.environment.StandardEnvironment.Operator;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.environment.Type.Field;
import org.minitri.checker.internal.tree.OperatorChain;

/** The rules of expressions. Each returns the expression's type, which an error leaves unknown. */
final class ExpressionRules {
  private final Context context;

  ExpressionRules(Context context) {
    this.context = context;
  }

  Type check(Expression expression) {
    return context.decorate(expression, applyRule(expression));
  }

  /** Checks an expression that must be Boolean. */
  void checkCondition(Expression condition) {
    Type type = check(condition);
    if (!type.fits(BOOLEAN)) {
      context.typeErrors.wrongType("a condition", condition, BOOLEAN, type);
    }
  }

  private Type applyRule(Expression expression) {
    if (expression instanceof IntegerExpression) {
      return INTEGER;
    } else if (expression instanceof CharacterExpression) {
      return CHAR;
    } else if (expression instanceof VnameExpression e) {
      return context.vnames.check(e.vname());
    } else if (expression instanceof CallExpression e) {
      return checkCallExpression(e);
    } else if (expression instanceof UnaryExpression e) {
      return checkUnaryExpression(e);
    } else if (expression instanceof BinaryExpression e) {
      return checkOperatorChain(OperatorChain.endingAt(e));
    } else if (expression instanceof IfExpression e) {
      return checkIfExpression(e);
    } else if (expression instanceof LetExpression e) {
      return checkLetExpression(e);
    } else if (expression instanceof ArrayExpression e) {
      return checkArrayExpression(e);
    } else if (expression instanceof RecordExpression e) {
      return checkRecordExpression(e);
    }
    return Context.skip(expression);
  }

  /** {@code I(arguments)}: I is a function, and the arguments suit its parameters. */
  private Type checkCallExpression(CallExpression expression) {
    Binding function = context.identify(expression, expression.name(), NameRole.FUNCTION);
    context.calls.checkArguments(expression, expression.arguments(), function);
    return function.type();
  }

  /** {@code O E}: O is a prefix operator that takes E's type. */
  private Type checkUnaryExpression(UnaryExpression expression) {
    Type operand = check(expression.operand());
    Operator operator = context.standard.prefixOperator(expression.operator());
    if (operator == null) {
      context.operatorErrors.unknownPrefixOperator(expression, operand);
      return UNKNOWN;
    }
    if (!operand.fits(operator.operand())) {
      context.operatorErrors.prefixOperand(expression, operator, operand);
      return UNKNOWN;
    }
    return operand.isKnown() ? operator.result() : UNKNOWN;
  }

  /** {@code E1 O E2 O E3 ...}: a loop goes from left to right, as a chain may be of any length. */
  private Type checkOperatorChain(OperatorChain chain) {
    List<Type> operands = new ArrayList<>();
    chain.operands().forEach(operand -> operands.add(check(operand)));
    Type type = operands.get(0);
    for (int i = 0; i < chain.size(); i++) {
      type = context.decorate(chain.operation(i), checkBinaryExpression(chain, i, type, operands));
    }
    return type;
  }

  /** {@code E1 O E2}, the i-th of its chain: O is a binary operator that takes the two types. */
  private Type checkBinaryExpression(OperatorChain chain, int i, Type left, List<Type> operands) {
    Type right = operands.get(i + 1);
    Operator operator = context.standard.binaryOperator(chain.operation(i).operator());
    if (operator == null) {
      context.operatorErrors.unknownBinaryOperator(chain.operation(i));
      return UNKNOWN;
    }
    if (!left.isKnown() || !right.isKnown()) {
      return UNKNOWN;
    }
    if (!operator.accepts(left, right)) {
      context.operatorErrors.binaryOperands(chain, i, operator, left, operands);
      return UNKNOWN;
    }
    return operator.result();
  }

  /** {@code if E1 then E2 else E3}: E1 is Boolean, and E2 and E3 have one type. */
  private Type checkIfExpression(IfExpression expression) {
    checkCondition(expression.condition());
    Type thenType = check(expression.thenBranch());
    Type elseType = check(expression.elseBranch());
    if (!thenType.fits(elseType)) {
      context.typeErrors.branches(expression, thenType, elseType);
      return UNKNOWN;
    }
    return thenType;
  }

  /** {@code let D in E}: D's names are known in E, and no further. */
  private Type checkLetExpression(LetExpression expression) {
    context.table.openScope();
    context.declarations.check(expression.declaration());
    Type type = check(expression.body());
    context.table.closeScope();
    return type;
  }

  /** {@code [E1, E2, ...]}: the elements have one type. */
  private Type checkArrayExpression(ArrayExpression expression) {
    List<Type> types = new ArrayList<>();
    expression.elements().forEach(element -> types.add(check(element)));
    if (types.stream().filter(Type::isKnown).distinct().count() > 1) {
      context.typeErrors.elements(expression, types);
      return UNKNOWN;
    }
    return context.types.arrayOf(Integer.toString(types.size()), types.get(0));
  }

  /** {@code {I1 ~ E1, I2 ~ E2, ...}}: no field stands twice. */
  private Type checkRecordExpression(RecordExpression expression) {
    List<Field> fields = new ArrayList<>();
    for (FieldValue field : expression.fields()) {
      fields.add(new Field(field.name(), check(field.value()), field));
    }
    return context.typeDenoters.checkFields(fields);
  }
}

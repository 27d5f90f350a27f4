package org.minitri.checker;

import java.util.List;
import org.minitri.ast.ActualParameter;
import org.minitri.ast.ActualParameter.FuncActualParameter;
import org.minitri.ast.ActualParameter.ProcActualParameter;
import org.minitri.ast.ActualParameter.VarActualParameter;
import org.minitri.ast.Expression;
import org.minitri.ast.Expression.VnameExpression;
import org.minitri.ast.Node;
import org.minitri.ast.Vname;
import org.minitri.ast.Vname.SimpleVname;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.Binding.Kind;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.environment.Type;
import org.minitri.scanner.Language;

/** The rules of a call's arguments, which the book calls actual parameters. */
final class CallRules {
  /** Stands for the parameter of an argument that has none, and takes anything. */
  private static final Binding NO_PARAMETER = Binding.inError("", null);

  private static final String PASSED_FOR_VAR = "passed for a 'var' parameter";

  private final Context context;

  CallRules(Context context) {
    this.context = context;
  }

  /** {@code (A1, A2, ...)}: there is one argument for each parameter, and it suits it. */
  void checkArguments(Node call, List<ActualParameter> arguments, Binding routine) {
    boolean paired = arguments.size() == routine.parameters().size();
    if (!paired && !routine.isInError()) {
      context.callErrors.argumentCount(call, arguments.size(), routine);
    }
    for (int i = 0; i < arguments.size(); i++) {
      check(arguments.get(i), paired ? routine.parameters().get(i) : NO_PARAMETER, routine);
    }
  }

  private void check(ActualParameter argument, Binding parameter, Binding routine) {
    if (argument instanceof Expression a) {
      checkExpressionArgument(a, parameter, routine);
    } else if (argument instanceof VarActualParameter a) {
      checkVarArgument(a, parameter, routine);
    } else if (argument instanceof ProcActualParameter a) {
      checkRoutineArgument(
          a, context.identify(a, a.name(), NameRole.PROCEDURE), parameter, routine);
    } else if (argument instanceof FuncActualParameter a) {
      checkRoutineArgument(a, context.identify(a, a.name(), NameRole.FUNCTION), parameter, routine);
    } else {
      Context.skip(argument);
    }
  }

  /** {@code E}: the parameter is a plain one of E's type. */
  private void checkExpressionArgument(Expression argument, Binding parameter, Binding routine) {
    if (parameter.kind() == Kind.CONSTANT || parameter.isInError()) {
      checkType(argument, context.expressions.check(argument), parameter, routine);
    } else if (parameter.kind() == Kind.VARIABLE && argument instanceof VnameExpression e) {
      checkVariableWithoutVar(e, parameter, routine);
    } else if (argument instanceof VnameExpression e && namesARoutine(e.vname())) {
      context.callErrors.missingRoutineKeyword(e, parameter, routine);
    } else if (context.expressions.check(argument).isKnown()) {
      context.callErrors.argumentKind(argument, parameter, routine);
    }
  }

  /** {@code V}, for a {@code var} parameter: only Mini-Triangle, which has no such mark, has it. */
  private void checkVariableWithoutVar(
      VnameExpression argument, Binding parameter, Binding routine) {
    Type type = context.vnames.checkVariable(argument.vname(), PASSED_FOR_VAR);
    context.decorate(argument, type);
    if (context.language == Language.MINI_TRIANGLE || !type.fits(parameter.type())) {
      checkType(argument, type, parameter, routine);
    } else if (type.isKnown()) {
      context.callErrors.missingVar(argument, parameter, routine);
    }
  }

  /** {@code var V}: V is a variable, and the parameter a {@code var} one of its type. */
  private void checkVarArgument(VarActualParameter argument, Binding parameter, Binding routine) {
    if (parameter.kind() == Kind.VARIABLE) {
      Type type = context.vnames.checkVariable(argument.vname(), PASSED_FOR_VAR);
      checkType(argument.vname(), type, parameter, routine);
    } else if (context.vnames.check(argument.vname()).isKnown() && !parameter.isInError()) {
      context.callErrors.unwantedVar(argument, parameter, routine);
    }
  }

  /** {@code proc I} and {@code func I}: the parameter is a routine with I's signature. */
  private void checkRoutineArgument(
      ActualParameter argument, Binding passed, Binding parameter, Binding routine) {
    if (passed.isInError() || parameter.isInError()) {
      return;
    }
    if (passed.kind() != parameter.kind()) {
      context.callErrors.argumentKind(argument, parameter, routine);
    } else if (!context.types.signatureOf(passed).fits(context.types.signatureOf(parameter))) {
      context.callErrors.signature(argument, passed, parameter, routine);
    }
  }

  private void checkType(Node argument, Type type, Binding parameter, Binding routine) {
    if (!type.fits(parameter.type())) {
      context.callErrors.argumentType(argument, type, parameter, routine);
    }
  }

  private boolean namesARoutine(Vname vname) {
    return vname instanceof SimpleVname v
        && context
            .table
            .retrieve(v.name())
            .filter(binding -> binding.kind() == Kind.PROCEDURE || binding.kind() == Kind.FUNCTION)
            .isPresent();
  }
}

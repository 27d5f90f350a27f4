package org.minitri.checker;

import org.minitri.ast.Command;
import org.minitri.ast.Command.AssignCommand;
import org.minitri.ast.Command.CallCommand;
import org.minitri.ast.Command.EmptyCommand;
import org.minitri.ast.Command.IfCommand;
import org.minitri.ast.Command.LetCommand;
import org.minitri.ast.Command.SequentialCommand;
import org.minitri.ast.Command.WhileCommand;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.environment.Type;

/** The rules of commands: one method for each kind, under its rule. */
final class CommandRules {
  private final Context context;

  CommandRules(Context context) {
    this.context = context;
  }

  void check(Command command) {
    if (command instanceof AssignCommand c) {
      checkAssignCommand(c);
    } else if (command instanceof CallCommand c) {
      checkCallCommand(c);
    } else if (command instanceof SequentialCommand c) {
      checkSequentialCommand(c);
    } else if (command instanceof IfCommand c) {
      checkIfCommand(c);
    } else if (command instanceof WhileCommand c) {
      checkWhileCommand(c);
    } else if (command instanceof LetCommand c) {
      checkLetCommand(c);
    } else if (!(command instanceof EmptyCommand)) {
      Context.skip(command);
    }
  }

  /** {@code V := E}: V is a variable of E's type. */
  private void checkAssignCommand(AssignCommand command) {
    Type target = context.vnames.checkVariable(command.target(), "assigned to");
    Type value = context.expressions.check(command.value());
    if (!value.fits(target)) {
      context.typeErrors.assignment(command, target, value);
    }
  }

  /** {@code I(arguments)}: I is a procedure, and the arguments suit its parameters. */
  private void checkCallCommand(CallCommand command) {
    Binding procedure = context.identify(command, command.name(), NameRole.PROCEDURE);
    context.calls.checkArguments(command, command.arguments(), procedure);
  }

  /** {@code C1; C2; ...} */
  private void checkSequentialCommand(SequentialCommand command) {
    command.commands().forEach(this::check);
  }

  /** {@code if E then C1 else C2}: E is Boolean. */
  private void checkIfCommand(IfCommand command) {
    context.expressions.checkCondition(command.condition());
    check(command.thenBranch());
    check(command.elseBranch());
  }

  /** {@code while E do C}: E is Boolean. */
  private void checkWhileCommand(WhileCommand command) {
    context.expressions.checkCondition(command.condition());
    check(command.body());
  }

  /** {@code let D in C}: D's names are known in C, and no further. */
  private void checkLetCommand(LetCommand command) {
    context.table.openScope();
    context.declarations.check(command.declaration());
    check(command.body());
    context.table.closeScope();
  }
}

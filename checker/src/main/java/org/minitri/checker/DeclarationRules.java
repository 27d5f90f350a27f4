package org.minitri.checker;

import static org.minitri.checker.internal.environment.Type.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.Declaration;
import org.minitri.ast.Declaration.ConstDeclaration;
import org.minitri.ast.Declaration.FuncDeclaration;
import org.minitri.ast.Declaration.ProcDeclaration;
import org.minitri.ast.Declaration.SequentialDeclaration;
import org.minitri.ast.Declaration.TypeDeclaration;
import org.minitri.ast.Declaration.VarDeclaration;
import org.minitri.ast.FormalParameter;
import org.minitri.ast.FormalParameter.ConstFormalParameter;
import org.minitri.ast.FormalParameter.FuncFormalParameter;
import org.minitri.ast.FormalParameter.ProcFormalParameter;
import org.minitri.ast.FormalParameter.VarFormalParameter;
import org.minitri.ast.Node;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.Binding.Kind;
import org.minitri.checker.internal.environment.Type;

/**
 * The rules of declarations and formal parameters. A name is entered after the rest of its
 * declaration has been checked, and so is not known there; only a routine is known in its body.
 */
final class DeclarationRules {
  private final Context context;

  DeclarationRules(Context context) {
    this.context = context;
  }

  void check(Declaration declaration) {
    if (declaration instanceof ConstDeclaration d) {
      checkConstDeclaration(d);
    } else if (declaration instanceof VarDeclaration d) {
      checkVarDeclaration(d);
    } else if (declaration instanceof TypeDeclaration d) {
      checkTypeDeclaration(d);
    } else if (declaration instanceof ProcDeclaration d) {
      checkProcDeclaration(d);
    } else if (declaration instanceof FuncDeclaration d) {
      checkFuncDeclaration(d);
    } else if (declaration instanceof SequentialDeclaration d) {
      d.declarations().forEach(this::check);
    } else {
      context.declare(unreadable(declaration));
    }
  }

  /** {@code const I ~ E}: I is a constant of E's type. */
  private void checkConstDeclaration(ConstDeclaration declaration) {
    Type type = context.expressions.check(declaration.value());
    context.declare(new Binding(declaration.name(), Kind.CONSTANT, type, declaration));
  }

  /** {@code var I: T}: I is a variable of type T. */
  private void checkVarDeclaration(VarDeclaration declaration) {
    Type type = context.typeDenoters.check(declaration.type());
    context.declare(new Binding(declaration.name(), Kind.VARIABLE, type, declaration));
  }

  /** {@code type I ~ T}: I is another name for T. */
  private void checkTypeDeclaration(TypeDeclaration declaration) {
    Type type = context.typeDenoters.check(declaration.type()).named(declaration.name());
    context.declare(new Binding(declaration.name(), Kind.TYPE, type, declaration));
  }

  /** {@code proc I(parameters) ~ C}: I and the parameters are known in C. */
  private void checkProcDeclaration(ProcDeclaration declaration) {
    List<Binding> parameters = checkParameters(declaration.parameters());
    context.declare(
        new Binding(declaration.name(), Kind.PROCEDURE, UNKNOWN, parameters, declaration));
    openScopeOf(parameters);
    context.commands.check(declaration.body());
    context.table.closeScope();
  }

  /** {@code func I(parameters): T ~ E}: I and the parameters are known in E, which has type T. */
  private void checkFuncDeclaration(FuncDeclaration declaration) {
    List<Binding> parameters = checkParameters(declaration.parameters());
    Type result = context.typeDenoters.check(declaration.type());
    context.declare(
        new Binding(declaration.name(), Kind.FUNCTION, result, parameters, declaration));
    openScopeOf(parameters);
    Type body = context.expressions.check(declaration.body());
    context.table.closeScope();
    if (!body.fits(result)) {
      context.typeErrors.functionBody(declaration, result, body);
    }
  }

  /** {@code (P1, P2, ...)}: the parameters have a scope of their own. */
  private List<Binding> checkParameters(List<FormalParameter> parameters) {
    List<Binding> bindings = new ArrayList<>();
    context.table.openScope();
    for (FormalParameter parameter : parameters) {
      Binding binding = checkParameter(parameter);
      context.declare(binding);
      bindings.add(binding);
    }
    context.table.closeScope();
    return bindings;
  }

  /** {@code I: T}, {@code var I: T}, {@code proc I(parameters)} or {@code func I(parameters): T} */
  private Binding checkParameter(FormalParameter parameter) {
    if (parameter instanceof ConstFormalParameter p) {
      return new Binding(p.name(), Kind.CONSTANT, context.typeDenoters.check(p.type()), p);
    } else if (parameter instanceof VarFormalParameter p) {
      return new Binding(p.name(), Kind.VARIABLE, context.typeDenoters.check(p.type()), p);
    } else if (parameter instanceof ProcFormalParameter p) {
      return new Binding(p.name(), Kind.PROCEDURE, UNKNOWN, checkParameters(p.parameters()), p);
    } else if (parameter instanceof FuncFormalParameter p) {
      List<Binding> parameters = checkParameters(p.parameters());
      Type result = context.typeDenoters.check(p.type());
      return new Binding(p.name(), Kind.FUNCTION, result, parameters, p);
    }
    return unreadable(parameter);
  }

  /** Opens the scope of a routine's body, in which its parameters are known. */
  private void openScopeOf(List<Binding> parameters) {
    context.table.openScope();
    parameters.forEach(context::declare);
  }

  private static Binding unreadable(Node node) {
    return new Binding("", Kind.IN_ERROR, Context.skip(node), node);
  }
}

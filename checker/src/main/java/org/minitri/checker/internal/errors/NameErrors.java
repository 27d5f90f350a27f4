package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.errors.CheckerWording.abridge;
import static org.minitri.checker.internal.errors.CheckerWording.quote;

import java.util.Locale;
import java.util.Objects;
import org.minitri.ast.ActualParameter.FuncActualParameter;
import org.minitri.ast.ActualParameter.ProcActualParameter;
import org.minitri.ast.Command.CallCommand;
import org.minitri.ast.Expression.CallExpression;
import org.minitri.ast.FormalParameter;
import org.minitri.ast.Node;
import org.minitri.ast.Vname;
import org.minitri.ast.Vname.SimpleVname;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.Binding.Kind;
import org.minitri.checker.internal.environment.IdentificationTable;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.environment.Type.Field;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** The errors of names that are declared, but twice or as something else than their use needs. */
public final class NameErrors {
  private final Report report;
  private final Places places;
  private final IdentificationTable table;

  public NameErrors(Report report, Places places, IdentificationTable table) {
    this.table = table;
    this.report = report;
    this.places = places;
  }

  public void duplicateDeclaration(Binding second, Binding first) {
    Span place = places.nameIn(Objects.requireNonNull(second.declaration()), second.name());
    String message = quote(second.name()) + " is already declared in this scope";
    Diagnostic error = Diagnostic.error("duplicate-declaration", message, place);
    report.add(places.withDeclaration(error, first).withHelp("give one of them another name"));
  }

  public void duplicateField(Field second, Field first) {
    report.add(
        Diagnostic.error(
                "duplicate-field",
                "this record already has a field " + quote(second.name()),
                places.nameIn(second.declaration(), second.name()))
            .withNote("the first is here", places.nameIn(first.declaration(), first.name())));
  }

  public void notAVariable(Vname vname, Binding constant, String purpose) {
    String name = quote(constant.name());
    String message =
        name
            + " is "
            + CheckerWording.describe(constant)
            + ", and only a variable can be "
            + purpose;
    Diagnostic error = Diagnostic.error("not-a-variable", message, vname.span());
    if (constant.declaration() instanceof FormalParameter) {
      error =
          error.withHelp(
              "to change the caller's variable, declare the parameter with 'var'; otherwise copy it to a local variable");
    } else if (constant.declaration() != null) {
      error = error.withHelp("if " + name + " is to change, declare it with 'var'");
    }
    report.add(places.withDeclaration(error, constant));
  }

  public void wrongRole(Node use, Binding binding, NameRole role) {
    String code =
        switch (role) {
          case VALUE -> "not-a-value";
          case TYPE -> "not-a-type";
          case PROCEDURE -> "not-a-procedure";
          case FUNCTION -> "not-a-function";
        };
    String wanted =
        role == NameRole.VALUE ? "constant or variable" : role.name().toLowerCase(Locale.ROOT);
    String message =
        quote(binding.name()) + " is " + CheckerWording.describe(binding) + ", not a " + wanted;
    Diagnostic error = Diagnostic.error(code, message, places.nameIn(use, binding.name()));
    String help =
        table.retrieveHidden(binding.name()).filter(role::admits).isPresent()
            ? "this declaration hides the " + wanted + " of the same name; give it another"
            : adviceOn(use, binding);
    report.add(places.withDeclaration(error, binding).withHelp(help));
  }

  private static String adviceOn(Node use, Binding binding) {
    String name = abridge(binding.name());
    String call = name + (binding.parameters().isEmpty() ? "()" : "(...)");
    if (binding.kind() == Kind.FUNCTION) {
      if (use instanceof CallCommand) {
        return "a function gives a value, which a command must use, as in 'x := " + call + "'";
      } else if (use instanceof SimpleVname) {
        return "to call it, write '" + call + "'";
      } else if (use instanceof ProcActualParameter) {
        return "a function is passed as 'func " + name + "'";
      }
    } else if (binding.kind() == Kind.PROCEDURE) {
      if (use instanceof CallExpression || use instanceof SimpleVname) {
        return "a procedure gives no value: '" + call + "' is a command of its own";
      } else if (use instanceof FuncActualParameter) {
        return "a procedure is passed as 'proc " + name + "'";
      }
    } else if (use instanceof CallExpression && NameRole.VALUE.admits(binding)) {
      return binding.type().element() == null ? "" : "an element is written '" + name + "[i]'";
    }
    return "";
  }
}

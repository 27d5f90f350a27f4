package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.environment.Type.CHAR;
import static org.minitri.checker.internal.environment.Type.INTEGER;
import static org.minitri.checker.internal.errors.CheckerWording.quote;

import java.util.List;
import java.util.Map;
import org.minitri.ast.ActualParameter;
import org.minitri.ast.ActualParameter.VarActualParameter;
import org.minitri.ast.Expression.VnameExpression;
import org.minitri.ast.Node;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.Binding.Kind;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.environment.TypeTable;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/** The errors of arguments that do not suit their parameters. */
public final class CallErrors {
  /** For a standard procedure of one type, the one that does the same for the other. */
  private static final Map<String, String> COUNTERPARTS =
      Map.of("put", "putint", "putint", "put", "get", "getint", "getint", "get");

  private final Report report;
  private final Places places;
  private final TypeTable types;
  private final Language language;

  public CallErrors(Report report, Places places, TypeTable types, Language language) {
    this.report = report;
    this.places = places;
    this.types = types;
    this.language = language;
  }

  public void argumentCount(Node call, int given, Binding routine) {
    int wanted = routine.parameters().size();
    String message =
        quote(routine.name())
            + (" takes "
                + (wanted == 0 ? "no" : wanted)
                + (wanted == 1 ? " argument" : " arguments"))
            + (", but is given " + (given == 0 ? "none" : given));
    Diagnostic error = Diagnostic.error("argument-count", message, call.span());
    report.add(
        routine.declaration() == null
            ? error.withHelp(callOfStandard(routine))
            : places.withDeclaration(error, routine));
  }

  public void argumentType(Node argument, Type type, Binding parameter, Binding routine) {
    String message =
        describe(parameter, routine)
            + (" has type " + parameter.type() + ", but this argument has type " + type);
    Diagnostic error = TypeErrors.mismatch(message, argument, parameter.type(), type);
    if (routine.declaration() == null
        && COUNTERPARTS.containsKey(routine.name())
        && (type.equals(INTEGER) || type.equals(CHAR))) {
      error = error.withHelp("for " + type + ", use " + quote(COUNTERPARTS.get(routine.name())));
    }
    report.add(places.withDeclaration(error, parameter));
  }

  public void missingVar(VnameExpression argument, Binding parameter, Binding routine) {
    String message =
        describe(parameter, routine) + " is a 'var' parameter, so its argument needs 'var' too";
    Diagnostic error =
        Diagnostic.error("missing-var", message, argument.span())
            .withHelp("write 'var " + places.text(argument.span()) + "'");
    reportWithEdit(error, insertBefore(argument, "var "), parameter);
  }

  public void unwantedVar(VarActualParameter argument, Binding parameter, Binding routine) {
    if (parameter.kind() != Kind.CONSTANT) {
      argumentKind(argument, parameter, routine);
      return;
    }
    String message =
        describe(parameter, routine) + " is not a 'var' parameter, so its argument takes no 'var'";
    Span keyword = places.tokenAfter(argument.span().start());
    Span upToName = new Span(argument.span().start(), argument.vname().span().start());
    Diagnostic error = Diagnostic.error("extra-var", message, keyword).withHelp("remove 'var'");
    boolean holdsAComment = places.text(upToName).contains("!");
    reportWithEdit(error, List.of(new Edit(holdsAComment ? keyword : upToName, "")), parameter);
  }

  public void missingRoutineKeyword(VnameExpression argument, Binding parameter, Binding routine) {
    String keyword = parameter.kind() == Kind.PROCEDURE ? "proc " : "func ";
    report.add(
        wrongKind(argument, parameter, routine)
            .withHelp("write '" + keyword + places.text(argument.span()) + "'")
            .withGuess(insertBefore(argument, keyword)));
  }

  public void argumentKind(ActualParameter argument, Binding parameter, Binding routine) {
    report.add(wrongKind(argument, parameter, routine));
  }

  public void signature(
      ActualParameter argument, Binding passed, Binding parameter, Binding routine) {
    String message =
        describe(parameter, routine)
            + (" is a " + types.signatureOf(parameter))
            + (", but " + quote(passed.name()) + " is a " + types.signatureOf(passed));
    Diagnostic error = Diagnostic.error("signature-mismatch", message, argument.span());
    report.add(places.withDeclaration(places.withDeclaration(error, parameter), passed));
  }

  private Diagnostic wrongKind(ActualParameter argument, Binding parameter, Binding routine) {
    String wanted =
        switch (parameter.kind()) {
          case VARIABLE -> language == Language.TRIANGLE ? "'var' and a variable" : "a variable";
          case PROCEDURE -> "'proc' and the name of a procedure";
          case FUNCTION -> "'func' and the name of a function";
          default -> "an expression of type " + parameter.type();
        };
    String which =
        parameter.declaration() == null
            ? "of " + quote(routine.name())
            : "for " + describe(parameter, routine);
    String message = "the argument " + which + " must be " + wanted;
    return places.withDeclaration(
        Diagnostic.error("argument-kind", message, argument.span()), parameter);
  }

  /** The mistake may be in the routine's heading rather than here, unless that is standard. */
  private void reportWithEdit(Diagnostic error, List<Edit> edits, Binding parameter) {
    report.add(
        parameter.declaration() == null && !edits.isEmpty()
            ? error.withFix(edits)
            : places.withDeclaration(error, parameter).withGuess(edits));
  }

  /** Returns no edit for an argument in parentheses of its own, where a keyword cannot stand. */
  private List<Edit> insertBefore(Node argument, String keyword) {
    int start = argument.span().start();
    return places.isParenthesized(argument)
        ? List.of()
        : List.of(new Edit(new Span(start, start), keyword));
  }

  private String callOfStandard(Binding routine) {
    if (routine.parameters().isEmpty()) {
      return "write '" + routine.name() + "()'";
    }
    Binding parameter = routine.parameters().get(0);
    String what = parameter.kind() == Kind.VARIABLE ? "variable" : "value";
    return "it takes one " + what + " of type " + parameter.type() + " in each call";
  }

  private static String describe(Binding parameter, Binding routine) {
    String which =
        parameter.declaration() == null ? "the parameter" : "parameter " + quote(parameter.name());
    return which + " of " + quote(routine.name());
  }
}

package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.environment.Type.BOOLEAN;
import static org.minitri.checker.internal.environment.Type.INTEGER;
import static org.minitri.checker.internal.errors.CheckerWording.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minitri.ast.Expression;
import org.minitri.ast.Expression.BinaryExpression;
import org.minitri.ast.Expression.UnaryExpression;
import org.minitri.checker.internal.environment.StandardEnvironment;
import org.minitri.checker.internal.environment.StandardEnvironment.Operator;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.tree.OperatorChain;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/** The errors of operators that do not exist, or that are given the wrong operands. */
public final class OperatorErrors {
  /** Triangle's spelling of the operators that mean the same wherever they are known. */
  private static final Map<String, String> FOREIGN_OPERATORS =
      Map.of("==", "=", "<>", "\\=", "&&", "/\\");

  /** And of those that may have been meant otherwise. */
  private static final Map<String, String> DOUBTFUL_OPERATORS =
      Map.of("/=", "\\=", "=<", "<=", "=>", ">=", "&", "/\\", "%", "//");

  /** How Mini-Triangle says what it has no operator for. */
  private static final Map<String, String> IN_MINI_TRIANGLE =
      Map.of(
          "<=", "for a <= b, write \\(a > b)",
          ">=", "for a >= b, write \\(a < b)",
          "\\=", "to test that a and b differ, write \\(a = b)",
          "<>", "to test that a and b differ, write \\(a = b)",
          "==", "to compare, write one '='");

  private final Report report;
  private final Places places;
  private final TypeErrors typeErrors;
  private final StandardEnvironment standard;
  private final Language language;

  public OperatorErrors(
      Report report,
      Places places,
      TypeErrors typeErrors,
      StandardEnvironment standard,
      Language language) {
    this.report = report;
    this.places = places;
    this.typeErrors = typeErrors;
    this.standard = standard;
    this.language = language;
  }

  public void unknownPrefixOperator(UnaryExpression expression, Type operand) {
    Span place = places.tokenAfter(expression.span().start());
    if (expression.operator().equals("-")) {
      prefixMinus(expression, place, operand);
    } else if (!expression.operator().isEmpty() && !reportsAsJoined(place)) {
      report.add(
          unknown("prefix operator", place).withHelp("the only one is '\\', which means \"not\""));
    }
  }

  public void unknownBinaryOperator(BinaryExpression expression) {
    String spelling = expression.operator();
    Span place = places.operatorOf(expression);
    if (spelling.isEmpty() || reportsAsJoined(place)) {
      return;
    }
    Diagnostic error = unknown("binary operator", place);
    String meant = FOREIGN_OPERATORS.getOrDefault(spelling, DOUBTFUL_OPERATORS.get(spelling));
    String joined = "operator characters in a row are one operator";
    if (meant != null) {
      List<Edit> edits = List.of(new Edit(place, meant));
      error = error.withHelp("write " + quote(meant));
      report.add(
          FOREIGN_OPERATORS.containsKey(spelling) ? error.withFix(edits) : error.withGuess(edits));
    } else if (spelling.endsWith("-")) {
      report.add(error.withHelp(joined + ", and a negative number is written (0 - n)"));
    } else if (spelling.length() > 1 && spelling.endsWith("\\")) {
      report.add(error.withHelp(joined + ", so put a space before the last one"));
    } else {
      String known = String.join(" ", standard.binarySpellings());
      report.add(error.withHelp("the binary operators are " + known));
    }
  }

  public void prefixOperand(UnaryExpression expression, Operator operator, Type operand) {
    String message =
        quote(expression.operator())
            + (" needs a " + operator.operand() + " operand, but this has type " + operand);
    Diagnostic error = Diagnostic.error("operand-type", message, expression.operand().span());
    if (places.precedesAnOperator(expression.operand().span().end())) {
      error =
          error.withHelp("it takes only the operand next to it; for a comparison, write \\(a = b)");
    }
    report.add(error, expression.span());
  }

  /** Reports the i-th operator of a chain, whose left operand is all that stands before it. */
  public void binaryOperands(
      OperatorChain chain, int i, Operator operator, Type left, List<Type> operands) {
    BinaryExpression expression = chain.operation(i);
    Type right = operands.get(i + 1);
    Optional<List<Edit>> parentheses =
        new UsualPrecedence(chain, operands, standard, places).parentheses();
    if (parentheses.isPresent()) {
      report.add(precedence(chain, expression, parentheses.get()), chain.span());
      return;
    }
    Diagnostic error = operandType(expression, operator, left, right);
    boolean compares = operator.result().equals(BOOLEAN) && !operator.operand().equals(BOOLEAN);
    if (i > 0 && compares && left.equals(BOOLEAN) && right.equals(INTEGER)) {
      error =
          error.withHelp(
              language == Language.TRIANGLE
                  ? "comparisons do not chain: for a < b < c, write (a < b) /\\ (b < c)"
                  : "comparisons do not chain: test each in an 'if' of its own");
    }
    report.add(error, chain.span());
  }

  private Diagnostic operandType(
      BinaryExpression expression, Operator operator, Type left, Type right) {
    String name = quote(expression.operator());
    if (!operator.operand().isKnown()) {
      String message =
          name + " compares values of one type, but is given " + left + " and " + right;
      return Diagnostic.error("operand-type", message, places.operatorOf(expression))
          .withHelp(TypeDifference.explain(left, right));
    }
    boolean leftFits = left.fits(operator.operand());
    Expression operand = leftFits ? expression.right() : expression.left();
    Type found = leftFits ? right : left;
    String message =
        name + " needs " + operator.operand() + " operands, but this has type " + found;
    return typeErrors
        .withDeclarationOf(operand, Diagnostic.error("operand-type", message, operand.span()))
        .withHelp(TypeDifference.explain(operator.operand(), found));
  }

  private Diagnostic precedence(
      OperatorChain chain, BinaryExpression expression, List<Edit> edits) {
    String left = places.text(expression.left().span());
    String right = places.text(expression.right().span());
    String message =
        "all operators have one precedence, and go from left to right: "
            + quote(expression.operator())
            + (" is applied to '" + left + "' and '" + right + "'");
    return Diagnostic.error("operator-precedence", message, places.operatorOf(expression))
        .withHelp(rewriting(chain.span(), edits, "group the operands with parentheses"))
        .withGuess(edits);
  }

  private void prefixMinus(UnaryExpression expression, Span minus, Type operand) {
    Span end = new Span(expression.span().end(), expression.span().end());
    String subtraction = places.tokenAfter(minus.end()).start() == minus.end() ? "0 - " : "0 -";
    Span before = places.tokenBefore(minus.start());
    boolean touchesAWord = before.end() == minus.start() && places.text(before).matches("\\w+");
    List<Edit> edits =
        places.followsAnOperator(minus.start()) || touchesAWord
            ? List.of(new Edit(minus, "(" + subtraction), new Edit(end, ")"))
            : List.of(new Edit(minus, subtraction));
    Diagnostic error =
        Diagnostic.error("prefix-minus", language + " has no prefix '-'", minus)
            .withHelp(rewriting(expression.span(), edits, "subtract from 0"));
    // 'a - -b' may be a key struck twice, and Mini-Triangle's 'a--b' a comment.
    boolean doubled = !before.equals(minus) && places.text(before).equals("-");
    report.add(operand.equals(INTEGER) && !doubled ? error.withFix(edits) : error.withGuess(edits));
  }

  /**
   * Mini-Triangle reads {@code <=} as {@code <} and a prefix {@code =}, but it was meant as one.
   */
  private boolean reportsAsJoined(Span operator) {
    Span joined = places.operatorsAround(operator);
    if (joined.equals(operator)) {
      return false;
    }
    String help =
        IN_MINI_TRIANGLE.getOrDefault(
            places.text(joined), "each of its operators is one character");
    report.add(unknown("operator", joined).withHelp(help));
    return true;
  }

  private Diagnostic unknown(String what, Span place) {
    String message = language + " has no " + what + " '" + places.text(place) + "'";
    return Diagnostic.error("unknown-operator", message, place);
  }

  private String rewriting(Span span, List<Edit> edits, String otherwise) {
    return places.edited(span, edits).map(text -> "write '" + text + "'").orElse(otherwise);
  }
}

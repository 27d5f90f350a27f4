package org.minitri.grammar.internal.reading.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reading.rules.RuleExpressions;
import org.minitri.source.Span;

/** Declares the precedence that ANTLR implies: the earlier alternative binds tighter. */
final class AntlrPrecedence {
  private AntlrPrecedence() {}

  /**
   * Returns a level for each alternative that starts or ends with the head of a rule that has infix
   * operators. A prefix or postfix one gets a made-up token, as yacc's UMINUS is.
   *
   * @param rightAssociative where the alternatives start that associate to the right
   */
  static List<WrittenDirective> of(Definition rule, Set<Integer> rightAssociative) {
    String head = rule.head().name();
    List<WrittenDirective> levels = new ArrayList<>();
    boolean hasInfix = false;
    for (int number = rule.alternatives().size(); number > 0; number--) {
      Expression alternative = rule.alternatives().get(number - 1);
      Span span = alternative.span();
      List<Expression> items = RuleExpressions.items(alternative);
      boolean starts = items.size() > 1 && RuleExpressions.isBareName(items.get(0), head);
      boolean ends =
          items.size() > 1 && RuleExpressions.isBareName(items.get(items.size() - 1), head);
      String side = !starts || rightAssociative.contains(span.start()) ? "right" : "left";
      List<Name> operators =
          starts && ends && items.size() == 3
              ? RuleExpressions.names(items.subList(1, 2))
              : List.of();
      hasInfix |= starts && ends;
      if (!operators.isEmpty() && operators.stream().allMatch(AntlrPrecedence::isToken)) {
        levels.add(new WrittenDirective(side, operators.stream().map(Lexeme::of).toList(), span));
      } else if (starts || ends) {
        Lexeme level = new Lexeme(Kind.NAME, head.toUpperCase(Locale.ROOT) + "_" + number, span);
        Lexeme place = new Lexeme(Kind.NAME, String.valueOf(number), span);
        levels.add(new WrittenDirective(side, List.of(level), span));
        levels.add(
            new WrittenDirective("prec", List.of(Lexeme.of(rule.head()), place, level), span));
      }
    }
    return hasInfix ? levels : List.of();
  }

  private static boolean isToken(Name name) {
    return name.quoted() || Character.isUpperCase(name.name().charAt(0));
  }
}

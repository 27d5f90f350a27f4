package org.minitri.grammar.internal.rewrite;

import static org.minitri.grammar.internal.rewrite.NamedSymbol.names;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.precedence.Precedence;
import org.minitri.grammar.internal.precedence.Precedence.Associativity;
import org.minitri.grammar.internal.precedence.Precedence.Level;
import org.minitri.grammar.internal.rewrite.Operator.Position;

/** An ambiguous rule such as {@code E -> E + E | - E | id}, sorted into operators and operands. */
final class OperatorRule {
  private static final Level LOOSEST = new Level(0, Associativity.LEFT);
  private static final Level TIGHTEST = new Level(Integer.MAX_VALUE, Associativity.LEFT);

  final NamedSymbol head;
  final List<Operator> operators = new ArrayList<>();
  final List<List<NamedSymbol>> operands = new ArrayList<>();

  /** The alternatives whose precedence is a guess. */
  final List<List<NamedSymbol>> undeclared = new ArrayList<>();

  private final MutableGrammar rules;

  private OperatorRule(MutableGrammar rules, NamedSymbol head) {
    this.rules = rules;
    this.head = head;
    List<List<NamedSymbol>> bodies =
        alternatives().stream().flatMap(body -> withOperatorsSpeltOut(body).stream()).toList();
    boolean anyDeclared =
        bodies.stream()
            .anyMatch(
                b ->
                    Position.of(head, b).isPresent()
                        && rules.precedence.ofBody(names(b)).isPresent());
    for (List<NamedSymbol> body : bodies) {
      Position.of(head, body)
          .ifPresentOrElse(at -> addOperator(at, body, anyDeclared), () -> operands.add(body));
    }
  }

  /** Returns nothing unless two operators of the rule can compete for one operand. */
  static Optional<OperatorRule> of(MutableGrammar rules, NamedSymbol head) {
    OperatorRule rule = new OperatorRule(rules, head);
    boolean ambiguous =
        rule.has(Position.INFIX) || (rule.has(Position.PREFIX) && rule.has(Position.POSTFIX));
    return ambiguous ? Optional.of(rule) : Optional.empty();
  }

  private boolean has(Position position) {
    return operators.stream().anyMatch(operator -> operator.position() == position);
  }

  /** With {@code E -> Sum} and {@code Sum -> E + E}, the operator counts as E's own. */
  private Set<List<NamedSymbol>> alternatives() {
    Set<List<NamedSymbol>> result = new LinkedHashSet<>();
    for (List<NamedSymbol> body : rules.bodies(head)) {
      boolean unit = body.size() == 1 && !body.get(0).isTerminal();
      List<List<NamedSymbol>> inner = unit ? rules.bodies(body.get(0)) : List.of();
      rules.budget.spend(inner.size());
      boolean hasOperator = inner.stream().anyMatch(b -> Position.of(head, b).isPresent());
      result.addAll(hasOperator ? inner : List.of(body));
    }
    result.remove(List.of(head));
    return result;
  }

  /** With {@code Op -> + | *}, {@code E Op E} stands for two operators, each with its own level. */
  private List<List<NamedSymbol>> withOperatorsSpeltOut(List<NamedSymbol> body) {
    Position position = Position.of(head, body).orElse(null);
    int at = position == Position.PREFIX ? 0 : 1;
    if (position == null
        || body.get(at).isTerminal()
        || rules.precedence.borrowedBy(names(body)).isPresent()) {
      return List.of(body);
    }
    List<List<NamedSymbol>> choices = rules.bodies(body.get(at));
    boolean declared =
        choices.stream().allMatch(choice -> choice.size() == 1 && choice.get(0).isTerminal())
            && choices.stream()
                .anyMatch(choice -> rules.precedence.ofBody(names(choice)).isPresent());
    if (!declared) {
      return List.of(body);
    }
    return rules.followedBy(body.get(at), body.subList(at + 1, body.size())).stream()
        .map(rest -> Lists.concat(body.subList(0, at), rest))
        .toList();
  }

  /** After an operand, the token that comes next decides; before one, the whole alternative. */
  private void addOperator(Position position, List<NamedSymbol> body, boolean anyDeclared) {
    Precedence precedence = rules.precedence;
    Optional<Level> declared =
        position == Position.PREFIX
            ? precedence.ofBody(names(body))
            : precedence.borrowedBy(names(body)).or(() -> precedence.of(body.get(1).name()));
    // Beside declared operators, "let x = E in E" reaches as far as it can, as it does in yacc.
    boolean loose = position == Position.INFIX || (position == Position.PREFIX && anyDeclared);
    if (declared.isEmpty()) {
      undeclared.add(body);
    }
    Level level = declared.orElse(loose ? LOOSEST : TIGHTEST);
    operators.add(new Operator(position, position.withoutOperands(body), level));
  }
}

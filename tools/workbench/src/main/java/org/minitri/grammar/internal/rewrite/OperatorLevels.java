package org.minitri.grammar.internal.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.precedence.Precedence.Associativity;
import org.minitri.grammar.internal.rewrite.Operator.Position;
import org.minitri.grammar.internal.spelling.GeneratedNames;
import org.minitri.grammar.internal.wording.Wording;

/**
 * Replaces an ambiguous rule by a rule for each level of precedence. {@code E -> E + E | E * E |
 * id} becomes {@code E -> E1 E'} and {@code E' -> + E1 E' | ε}, and E1 gets the same for {@code *}.
 */
final class OperatorLevels {
  private static final List<NamedSymbol> EMPTY = List.of();

  private final MutableGrammar rules;
  private final OperatorRule rule;
  private final List<String> notes;

  /** The operators of each level, the loosest first. A level has only prefix operators, or none. */
  private final List<List<Operator>> levels = new ArrayList<>();

  /** The head of each level's rule, and then that of the operands. */
  private final List<NamedSymbol> heads = new ArrayList<>();

  /** For each level but those of prefix operators, the rule for what follows its first operand. */
  private final SortedMap<Integer, NamedSymbol> tails = new TreeMap<>();

  private final List<List<NamedSymbol>> operands;

  private OperatorLevels(MutableGrammar rules, OperatorRule rule, List<String> notes) {
    this.rules = rules;
    this.rule = rule;
    this.notes = notes;
    operands = new ArrayList<>(rule.operands);
  }

  /** Rewrites every such rule, and adds to the notes what the user should know of it. */
  static void build(MutableGrammar rules, List<String> notes) {
    for (NamedSymbol head : rules.heads()) {
      OperatorRule.of(rules, head)
          .ifPresent(rule -> new OperatorLevels(rules, rule, notes).build());
    }
  }

  private void build() {
    List<Operator> sorted =
        rule.operators.stream().sorted(Comparator.comparingLong(Operator::rank)).toList();
    Map<Operator, Integer> loosePrefixes = formLevels(sorted);
    nameRules();
    loosePrefixes.forEach(
        (prefix, level) -> operands.add(followedBy(prefix, List.of(heads.get(level)))));
    int firstGreedy = loosePrefixes.values().stream().min(Integer::compare).orElse(levels.size());
    if (isNullableJuxtaposition()) {
      operands.remove(EMPTY);
      rules.set(rule.head, List.of(List.of(heads.get(1), rule.head), EMPTY));
      rules.remove(requireNonNull(tails.remove(0)));
    } else {
      for (int level = 0; level < levels.size(); level++) {
        writeLevel(level, level >= firstGreedy);
      }
    }
    writeOperands();
    rules.log(
        "Make a rule for each level of precedence in " + rule.head.name(),
        rules.heads().stream()
            .filter(head -> heads.contains(head) || tails.containsValue(head))
            .toArray(NamedSymbol[]::new));
    explain(loosePrefixes.keySet().stream().filter(p -> tails.tailMap(firstGreedy).size() > 0));
  }

  /**
   * A level of its own would keep a loose prefix operator out of {@code a + not b}. So it goes with
   * the operands instead. Returns those, each with the level of what it applies to.
   */
  private Map<Operator, Integer> formLevels(List<Operator> sorted) {
    Map<Operator, Integer> loosePrefixes = new LinkedHashMap<>();
    long previousRank = -1;
    for (int i = 0; i < sorted.size(); i++) {
      Operator operator = sorted.get(i);
      boolean prefix = operator.position() == Position.PREFIX;
      rules.budget.spend(prefix ? sorted.size() : 1);
      if (prefix && !canHaveLevel(sorted.subList(i, sorted.size()))) {
        loosePrefixes.put(operator, levels.size());
        continue;
      }
      if (prefix ? !isPrefixLevel(levels.size() - 1) : operator.rank() != previousRank) {
        levels.add(new ArrayList<>());
      }
      levels.get(levels.size() - 1).add(operator);
      previousRank = operator.rank();
    }
    return loosePrefixes;
  }

  /**
   * Takes a prefix operator and all tighter ones. The prefix operators at the start can form a
   * level if only postfix ones follow, perhaps after one right-associative level, as in {@code - a
   * ^ - b}.
   */
  private static boolean canHaveLevel(List<Operator> tighter) {
    List<Operator> others =
        tighter.stream().dropWhile(operator -> operator.position() == Position.PREFIX).toList();
    return !others.isEmpty()
        && others.stream()
            .dropWhile(
                operator -> isRightInfix(operator) && operator.rank() == others.get(0).rank())
            .allMatch(operator -> operator.position() == Position.POSTFIX);
  }

  private static boolean isRightInfix(Operator operator) {
    return operator.position() == Position.INFIX
        && operator.level().associativity() == Associativity.RIGHT;
  }

  private boolean isPrefixLevel(int level) {
    return level >= 0 && levels.get(level).get(0).position() == Position.PREFIX;
  }

  private void nameRules() {
    heads.add(rule.head);
    for (int level = 0; level < levels.size(); level++) {
      NamedSymbol head = heads.get(level);
      if (!isPrefixLevel(level)) {
        tails.put(level, rules.add(head, List.of()));
      }
      heads.add(
          rules.addAfter(head, GeneratedNames.withSuffix(rule.head.name(), "" + (level + 1))));
    }
  }

  /** {@code S -> S S | x | ε} is a list that may be empty. Its items must not be. */
  private boolean isNullableJuxtaposition() {
    return rule.operators.size() == 1
        && rule.operators.get(0).symbols().isEmpty()
        && operands.size() > 1
        && operands.contains(EMPTY);
  }

  /** A greedy level takes its operators even where they could also follow the whole level. */
  private void writeLevel(int level, boolean greedy) {
    NamedSymbol next = heads.get(level + 1);
    List<List<NamedSymbol>> bodies = new ArrayList<>();
    levels.get(level).forEach(operator -> bodies.add(followedBy(operator, rest(operator, level))));
    NamedSymbol tail = tails.get(level);
    if (tail == null) {
      rules.set(heads.get(level), Lists.concat(bodies, List.of(List.of(next))));
      return;
    }
    rules.set(heads.get(level), List.of(List.of(next, tail)));
    rules.set(tail, Lists.concat(bodies, List.of(EMPTY)));
    if (greedy) {
      bodies.forEach(body -> rules.preferred.add(new MutableGrammar.Preference(tail, body)));
    }
  }

  /** Returns what follows an operator within its level. */
  private List<NamedSymbol> rest(Operator operator, int level) {
    if (operator.position() == Position.PREFIX) {
      return List.of(heads.get(level));
    }
    if (operator.position() == Position.POSTFIX) {
      // What it gives is an operand for every tighter operator too, as in a ! * b.
      List<NamedSymbol> tighterFirst = new ArrayList<>(tails.tailMap(level).values());
      Collections.reverse(tighterFirst);
      return tighterFirst;
    }
    return switch (operator.level().associativity()) {
      case LEFT -> List.of(heads.get(level + 1), requireNonNull(tails.get(level)));
      case RIGHT -> List.of(heads.get(isPrefixLevel(level - 1) ? level - 1 : level));
      case NONASSOC -> List.of(heads.get(level + 1));
    };
  }

  private static List<NamedSymbol> followedBy(Operator operator, List<NamedSymbol> rest) {
    return Lists.concat(operator.symbols(), rest);
  }

  /** A single symbol, such as the x of {@code L -> L , L | x}, needs no rule. */
  private void writeOperands() {
    NamedSymbol head = heads.get(levels.size());
    if (operands.size() > 1 || operands.get(0).size() != 1 || !rules.preferred.isEmpty()) {
      rules.set(head, operands);
      return;
    }
    NamedSymbol only = operands.get(0).get(0);
    rules.remove(heads.remove(levels.size()));
    for (NamedSymbol user : Lists.concat(heads, List.copyOf(tails.values()))) {
      if (rules.has(user)) {
        rules.set(
            user,
            rules.bodies(user).stream()
                .map(body -> body.stream().map(s -> s.equals(head) ? only : s).toList())
                .toList());
      }
    }
  }

  private void explain(Stream<Operator> loosePrefixes) {
    String name = rule.head.name();
    if (rule.operators.size() > 1 && !rule.undeclared.isEmpty()) {
      notes.add(
          "The grouping of these alternatives of "
              + name
              + " is a guess, which lines such as %left + - settle, the loosest first:\n  "
              + Wording.abridge(rule.undeclared.stream().map(rules::words).toList(), "\n  "));
    }
    String nonassociative =
        listed(
            rule.operators.stream()
                .filter(operator -> operator.position() == Position.INFIX)
                .filter(operator -> operator.level().associativity() == Associativity.NONASSOC));
    if (!nonassociative.isEmpty()) {
      notes.add(
          "As %nonassoc asks, these can no longer be chained in " + name + ": " + nonassociative);
    }
    String loose = listed(loosePrefixes);
    if (!loose.isEmpty()) {
      notes.add("%prefer lines let these take all tighter operators after them: " + loose);
    }
  }

  private String listed(Stream<Operator> operators) {
    return Wording.abridge(
        operators.map(operator -> rules.words(operator.symbols())).toList(), ", ");
  }
}

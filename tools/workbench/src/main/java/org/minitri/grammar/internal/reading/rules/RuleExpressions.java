package org.minitri.grammar.internal.reading.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.Expression.Sequence;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.reader.Definition;

/** Looks into rules as they are written. */
public final class RuleExpressions {
  private RuleExpressions() {}

  /** Returns each head's alternatives, from all the rules that it heads, in source order. */
  public static Map<String, List<Expression>> byHead(List<Definition> definitions) {
    Map<String, List<Expression>> rules = new LinkedHashMap<>();
    for (Definition definition : definitions) {
      rules
          .computeIfAbsent(definition.head().name(), unused -> new ArrayList<>())
          .addAll(definition.alternatives());
    }
    return rules;
  }

  /** Returns the symbols in some alternatives, in source order. */
  public static List<Name> names(List<Expression> alternatives) {
    return ExpressionTrees.leaves(alternatives).stream()
        .filter(Name.class::isInstance)
        .map(Name.class::cast)
        .toList();
  }

  public static List<Expression> items(Expression alternative) {
    return alternative instanceof Sequence sequence ? sequence.items() : List.of(alternative);
  }

  public static boolean isBareName(Expression expression, String name) {
    return expression instanceof Name symbol && !symbol.quoted() && symbol.name().equals(name);
  }

  /** Returns the heads that can be reached from some heads, which are included. */
  public static Set<String> reachable(
      Collection<String> from, Map<String, List<Expression>> rules) {
    Set<String> reached = new HashSet<>(from);
    for (Deque<String> pending = new ArrayDeque<>(from); !pending.isEmpty(); ) {
      for (Name name : names(rules.getOrDefault(pending.pop(), List.of()))) {
        if (!name.quoted() && rules.containsKey(name.name()) && reached.add(name.name())) {
          pending.push(name.name());
        }
      }
    }
    return reached;
  }

  /** Returns the bare names that some rule other than their own uses. */
  public static Set<String> usedByOthers(Map<String, List<Expression>> rules) {
    Set<String> used = new HashSet<>();
    rules.forEach(
        (head, alternatives) ->
            names(alternatives).stream()
                .filter(name -> !name.quoted() && !name.name().equals(head))
                .forEach(name -> used.add(name.name())));
    return used;
  }
}

package org.minitri.skeleton.internal.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.table.RecoveryMarks;
import org.minitri.source.Span;

/** Says which kind of node a label or a phrase that is given up leaves. */
final class Kinds {
  private final LanguageDefinition language;

  /** In a parse tree, the variant that each alternative builds, by the span of its label. */
  private final Map<Span, String> variants = new HashMap<>();

  Kinds(LanguageDefinition language) {
    this.language = language;
    for (Definition rule : language.givesParseTree() ? language.rules() : List.<Definition>of()) {
      List<List<Expression.Name>> alternatives =
          rule.alternatives().stream().map(Kinds::namesIn).toList();
      boolean isOneToken =
          alternatives.stream().allMatch(names -> names.size() == 1 && isToken(names.get(0)));
      for (int i = 0; i < alternatives.size() && !isOneToken; i++) {
        variants.put(
            rule.alternatives().get(i).span(), variantOf(alternatives.get(i), rule.head().name()));
      }
    }
  }

  private static List<Expression.Name> namesIn(Expression alternative) {
    return ExpressionTrees.leaves(List.of(alternative)).stream()
        .filter(Expression.Name.class::isInstance)
        .map(Expression.Name.class::cast)
        .toList();
  }

  private boolean isToken(Expression.Name name) {
    return name.quoted() || language.analysis().grammar().nonterminal(name.name()).isEmpty();
  }

  /** An alternative is known by a keyword or mark near its start, or else by its first symbol. */
  private static String variantOf(List<Expression.Name> names, String rule) {
    if (names.size() > 1
        && !names.get(0).quoted()
        && names.get(1).name().equals("=")
        && !names.get(0).name().equals(rule)) {
      return "assign";
    }
    return Stream.concat(names.stream().limit(2).filter(Expression.Name::quoted), names.stream())
        .map(Expression.Name::name)
        .filter(name -> !name.equals(rule))
        .findFirst()
        .orElse("empty");
  }

  Kind of(String label, Span span) {
    boolean isSequence = language.sequenceKinds().contains(label);
    return new Kind(
        label, variants.getOrDefault(span, ""), isSequence ? Kind.Role.SEQUENCE : Kind.Role.PLAIN);
  }

  Kind ofError(Nonterminal rule, RecoveryMarks.PhraseMark phrase) {
    return language.givesParseTree()
        ? new Kind(rule.name(), "error", Kind.Role.ERROR)
        : new Kind(phrase.errorKind(), "", Kind.Role.ERROR);
  }

  /** The root holds what the start rule leaves, unless that is one node. */
  Kind ofRoot() {
    Grammar grammar = language.analysis().grammar();
    Production first = grammar.productions(grammar.start()).get(0);
    String name = grammar.start().name();
    for (Production.Label label : first.labels()) {
      name = label.position() == first.body().size() ? label.name() : name;
    }
    return new Kind(name, "", Kind.Role.SEQUENCE);
  }
}

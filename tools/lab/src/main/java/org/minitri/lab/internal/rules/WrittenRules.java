package org.minitri.lab.internal.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Lowering;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.skeleton.internal.rules.ProductionText;

/** A language's rules as their author wrote them, before they are rewritten for the table. */
public final class WrittenRules {
  private static final int MOST_ALTERNATIVES = 1000;

  private final Grammar grammar;
  private final List<Alternative> alternatives = new ArrayList<>();
  private final Map<List<String>, Production> productions = new HashMap<>();

  public WrittenRules(LoadedLabLanguage language) throws LabException {
    this(language, language);
  }

  /** Takes the alternatives of a base too. Nothing is parsed by them, so they may conflict. */
  WrittenRules(LoadedLabLanguage language, LoadedLabLanguage base) throws LabException {
    Map<List<String>, Definition> single = new LinkedHashMap<>();
    for (LanguageDefinition file : List.of(language.definition(), base.definition())) {
      for (Definition rule : file.rules()) {
        for (Expression alternative :
            rule.alternatives().stream().flatMap(WrittenRules::unfactored).toList()) {
          Alternative described = describe(rule.head().name(), alternative, file);
          boolean isToken =
              language.definition().tokens().stream()
                  .anyMatch(it -> it.name().equals(described.rule()));
          if (!isToken
              && single.putIfAbsent(keyOf(described), rule.with(List.of(alternative))) == null) {
            alternatives.add(described);
          }
        }
      }
    }
    WrittenGrammar file = language.definition().merged().written();
    grammar =
        Lowering.lower(
                new WrittenGrammar(
                    file.source(),
                    file.notation(),
                    List.copyOf(single.values()),
                    file.directives("start")),
                new ArrayList<>())
            .orElseThrow();
    for (Nonterminal head : grammar.nonterminals()) {
      List<Alternative> written = of(head.name());
      for (int i = 0; i < written.size(); i++) {
        productions.put(keyOf(written.get(i)), grammar.productions(head).get(i));
      }
    }
    if (productions.size() > MOST_ALTERNATIVES) {
      throw new LabException("the language has more alternatives than a lab's limit of 1,000");
    }
  }

  /** {@code a (b @B | c @C)} builds two kinds of node, and so counts as two alternatives. */
  private static Stream<Expression> unfactored(Expression alternative) {
    List<Expression> items = itemsOf(alternative);
    if (items.isEmpty()
        || !(items.get(items.size() - 1) instanceof Expression.Choice last)
        || ExpressionTrees.leaves(List.of(last)).stream()
            .noneMatch(Expression.Label.class::isInstance)) {
      return Stream.of(alternative);
    }
    return last.alternatives().stream()
        .map(rest -> Lists.concat(items.subList(0, items.size() - 1), itemsOf(rest)))
        .flatMap(whole -> unfactored(new Expression.Sequence(whole, alternative.span())));
  }

  private static List<Expression> itemsOf(Expression part) {
    return part instanceof Expression.Sequence sequence ? sequence.items() : List.of(part);
  }

  private static List<String> keyOf(Alternative alternative) {
    return List.of(alternative.rule(), alternative.text());
  }

  private static Alternative describe(
      String rule, Expression alternative, LanguageDefinition language) {
    List<String> labels = new ArrayList<>();
    List<String> terminals = new ArrayList<>();
    List<String> rules = new ArrayList<>();
    for (Expression leaf : ExpressionTrees.leaves(List.of(alternative))) {
      if (leaf instanceof Expression.Name name) {
        boolean isRule =
            !name.quoted() && language.analysis().grammar().nonterminal(name.name()).isPresent();
        (isRule ? rules : terminals).add(name.name());
      } else if (leaf instanceof Expression.Label label && !language.givesParseTree()) {
        labels.add(label.name());
      }
    }
    return new Alternative(
        rule, ProductionText.ofAlternative(alternative, language), labels, terminals, rules);
  }

  Grammar grammar() {
    return grammar;
  }

  Set<Production> productionsOf(Collection<Alternative> chosen) {
    return chosen.stream()
        .map(WrittenRules::keyOf)
        .filter(productions::containsKey)
        .map(productions::get)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public String start() {
    return grammar.start().name();
  }

  public List<Alternative> all() {
    return Collections.unmodifiableList(alternatives);
  }

  /** Returns a rule's alternatives, which are none if the language has no such rule. */
  public List<Alternative> of(String rule) {
    return alternatives.stream().filter(it -> it.rule().equals(rule)).toList();
  }

  /** Returns an alternative, and those of the chosen rules that it leads to without any other. */
  public List<Alternative> reachedFrom(Alternative first, Predicate<String> isChosen) {
    List<Alternative> reached = new ArrayList<>(List.of(first));
    for (int i = 0; i < reached.size(); i++) {
      reached.get(i).rules().stream()
          .filter(isChosen)
          .flatMap(rule -> of(rule).stream())
          .filter(it -> !reached.contains(it))
          .forEach(reached::add);
    }
    return reached;
  }
}

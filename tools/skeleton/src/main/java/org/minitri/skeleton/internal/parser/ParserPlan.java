package org.minitri.skeleton.internal.parser;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.grammar.Nonterminal;
import org.minitri.skeleton.internal.ast.NodeTypes;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.rules.Step;
import org.minitri.skeleton.internal.rules.Step.Branch;
import org.minitri.skeleton.internal.rules.Step.Build;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Take;
import org.minitri.skeleton.internal.scanner.TokenNames;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.text.NameScope;
import org.minitri.skeleton.internal.text.Words;

/** What all the methods of one parser share: its names, its constants, and which rules can nest. */
final class ParserPlan {
  final Rules rules;
  final NodeTypes types;
  final TokenNames tokens;
  final Closers closers;
  final SetConstants constants;
  final ChoiceWriter choices;
  final LoopWriter loops;

  private final NameScope methodNames = new NameScope(List.of("parseAll"));
  private final Map<Nonterminal, String> methods = new HashMap<>();
  private final Map<Nonterminal, String> holders = new HashMap<>();
  private final Set<Nonterminal> nesting = new HashSet<>();

  ParserPlan(Rules rules, NodeTypes types, TokenNames tokens) {
    this.rules = rules;
    this.types = types;
    this.tokens = tokens;
    this.closers = new Closers(rules, types.inference(), tokens);
    this.constants = new SetConstants(rules, types, tokens);
    this.choices = new ChoiceWriter(rules, tokens, constants);
    this.loops = new LoopWriter(tokens, constants, closers);
    Set<Nonterminal> visited = new HashSet<>();
    for (Nonterminal rule : rules.all()) {
      String name = Words.typeName(rule.name());
      methods.put(rule, claimMethod(name, name + "Rule"));
      if (types.inference().resultOf(rule).size() > 1) {
        holders.put(rule, types.claim(name + "Parts"));
      }
      findCycles(rule, new HashSet<>(), visited);
    }
  }

  /** A phrase counts its nesting. So must one rule of each cycle that has no phrase. */
  private void findCycles(Nonterminal rule, Set<Nonterminal> open, Set<Nonterminal> visited) {
    if (open.contains(rule)) {
      nesting.add(rule);
    } else if (types.inference().errorKind(rule).isEmpty() && visited.add(rule)) {
      open.add(rule);
      Rules.callsIn(rules.stepsOf(rule)).forEach(callee -> findCycles(callee, open, visited));
      open.remove(rule);
    }
  }

  boolean countsNesting(Nonterminal rule) {
    return nesting.contains(rule);
  }

  String claimMethod(String... subjects) {
    return methodNames.claim(
        Stream.of(subjects).map(subject -> "parse" + subject).toArray(String[]::new));
  }

  String methodOf(Nonterminal rule) {
    return requireNonNull(methods.get(rule));
  }

  /** Returns the record in which a rule returns several values, or the empty string. */
  String holderOf(Nonterminal rule) {
    return holders.getOrDefault(rule, "");
  }

  /**
   * Names the method of a rule's branch after the nodes that it builds, or else after its start.
   */
  String claimMethod(Nonterminal rule, Branch branch) {
    List<Part> result = types.inference().resultOf(rule);
    String whole =
        Part.isOneNode(result) && !result.get(0).kinds().contains(Kind.ANY)
            ? types.typeOf(result.get(0))
            : Words.typeName(rule.name());
    List<String> built =
        lastBuilt(branch.steps()).distinct().filter(types::has).map(types::nameOf).toList();
    String opening = openingOf(branch.steps());
    if (built.isEmpty() || built.size() > 3) {
      return claimMethod(opening.endsWith(whole) ? opening + "Alternative" : opening + whole);
    }
    String ending = Words.sharedEnding(built).orElse("");
    String name =
        built.stream().map(kind -> kind.replaceFirst(ending + "$", "")).collect(joining("Or"))
            + ending;
    return claimMethod(name, name.endsWith(whole) ? opening + name : name + whole, opening + name);
  }

  private Stream<Kind> lastBuilt(List<Step> steps) {
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i) instanceof Build build) {
        return Stream.of(build.kind());
      } else if (steps.get(i) instanceof Choice choice && rules.builds(List.of(choice))) {
        return choice.branches().stream().flatMap(branch -> lastBuilt(branch.steps()));
      } else if (steps.get(i) instanceof Loop loop && rules.builds(loop.body())) {
        return lastBuilt(loop.body());
      }
    }
    return Stream.empty();
  }

  private static String openingOf(List<Step> steps) {
    for (Step step : Step.within(steps).toList()) {
      if (step instanceof Call call) {
        return Words.typeName(call.rule().name());
      } else if (step instanceof Take take) {
        return Words.ofOpening(take.token().name()).pascal();
      }
    }
    return "Empty";
  }
}

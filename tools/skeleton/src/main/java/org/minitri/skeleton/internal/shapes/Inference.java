package org.minitri.skeleton.internal.shapes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.internal.derivation.Digraph;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.rules.Step;

/**
 * Runs the rules on shapes in place of values, until nothing changes. That gives what each rule
 * returns, what each suffix rule is given, and the parts of each kind of node.
 */
public final class Inference {
  /** A recursive rule whose shape changes size more often than this is collecting a list. */
  private static final int MOST_RESIZES = 3;

  private final Rules rules;
  private final Shapes shapes;
  private final Map<Nonterminal, Estimate> results = new HashMap<>();
  private final Map<Nonterminal, Estimate> inputs = new HashMap<>();
  private final ShapeFlow flow;
  private final Map<Kind, List<Part>> records = new LinkedHashMap<>();
  private final Map<Nonterminal, Kind> errorKinds = new HashMap<>();
  private boolean changed;

  /** A shape that only ever grows. */
  private final class Estimate {
    List<Part> shape;
    int resizes;

    Estimate(List<Part> shape) {
      this.shape = shape;
      changed = true;
    }

    void include(List<Part> found) {
      if (!Fitting.fits(found, shape)) {
        List<Part> joined = shapes.join(shape, found, false);
        resizes += joined.size() == shape.size() ? 0 : 1;
        shape = resizes > MOST_RESIZES ? shapes.asLists(joined) : joined;
        changed = true;
      }
    }
  }

  /** Takes a function that gives all the kinds of the narrowest type that holds some. */
  public Inference(Rules rules, UnaryOperator<Set<Kind>> typing) {
    this.rules = rules;
    this.shapes = new Shapes(typing);
    this.flow =
        new ShapeFlow(
            rules,
            shapes,
            rule -> Optional.ofNullable(results.get(rule)).map(known -> known.shape),
            (rule, input) -> include(inputs, rule, input),
            (kind, parts) -> {});
    if (rules.isSuffix(rules.start())) {
      include(inputs, rules.start(), List.of());
    }
    for (List<Nonterminal> group : calleesFirst()) {
      settle(group);
      // What is left can never end, or is never reached.
      for (Nonterminal rule : group) {
        inputs.computeIfAbsent(rule, unused -> new Estimate(List.of()));
        results.computeIfAbsent(rule, unused -> new Estimate(List.of()));
      }
      settle(group);
    }
    findRecords();
  }

  private void findRecords() {
    Map<Kind, List<List<Part>>> sites = new LinkedHashMap<>();
    ShapeFlow noting =
        flow.telling(
            (kind, parts) -> sites.computeIfAbsent(kind, unused -> new ArrayList<>()).add(parts));
    rules.all().forEach(rule -> noting.run(rules.stepsOf(rule), inputOf(rule)));
    noting.run(rules.rootSteps(), List.of());
    sites.forEach((kind, found) -> records.put(kind, shapes.tidied(shapes.join(found))));
    // Phrases of one type, such as an expression and an operand, share their error node.
    Map<Set<Kind>, Kind> byType = new HashMap<>();
    for (Nonterminal rule : rules.all()) {
      Optional<Kind> own = rules.errorKind(rule);
      if (own.isPresent() && Part.isOneNode(resultOf(rule))) {
        Kind shared = byType.computeIfAbsent(resultOf(rule).get(0).kinds(), unused -> own.get());
        errorKinds.put(rule, shared);
        records.put(shared, List.of());
      }
    }
  }

  private List<List<Nonterminal>> calleesFirst() {
    List<Nonterminal> all = rules.language().analysis().grammar().nonterminals();
    Digraph needs = new Digraph(all.size());
    for (Nonterminal rule : rules.all()) {
      for (Nonterminal callee : Rules.callsIn(rules.stepsOf(rule)).toList()) {
        needs.add(rule.index(), callee.index());
        if (rules.isSuffix(callee)) {
          needs.add(callee.index(), rule.index());
        }
      }
    }
    Set<Nonterminal> reached = Set.copyOf(rules.all());
    return needs.components().stream()
        .map(group -> group.stream().map(all::get).filter(reached::contains).toList())
        .toList();
  }

  private void settle(List<Nonterminal> group) {
    do {
      changed = false;
      for (Nonterminal rule : group) {
        if (!rules.isSuffix(rule) || inputs.containsKey(rule)) {
          flow.run(rules.stepsOf(rule), inputOf(rule))
              .ifPresent(found -> include(results, rule, withError(rule, shapes.tidied(found))));
        }
      }
    } while (changed);
  }

  private List<Part> withError(Nonterminal rule, List<Part> result) {
    Optional<Kind> error = rules.errorKind(rule);
    return error.isPresent() && Part.isOneNode(result)
        ? List.of(result.get(0).with(shapes.union(result.get(0).kinds(), Set.of(error.get()))))
        : result;
  }

  private void include(Map<Nonterminal, Estimate> estimates, Nonterminal rule, List<Part> found) {
    estimates.computeIfAbsent(rule, unused -> new Estimate(found)).include(found);
  }

  public List<Part> resultOf(Nonterminal rule) {
    return requireNonNull(results.get(rule)).shape;
  }

  /** Returns what a rule starts with: nothing, unless it is a suffix. */
  public List<Part> inputOf(Nonterminal rule) {
    return rules.isSuffix(rule) ? requireNonNull(inputs.get(rule)).shape : List.of();
  }

  /** Returns the kind of a rule's error node, if it is a phrase that gives one node. */
  public Optional<Kind> errorKind(Nonterminal rule) {
    return Optional.ofNullable(errorKinds.get(rule));
  }

  /** Returns the parts of each kind of node, in the order of the grammar. */
  public Map<Kind, List<Part>> records() {
    return Collections.unmodifiableMap(records);
  }

  /** Returns what a rule has read after some steps, given what it had read before them. */
  public List<Part> after(List<Step> steps, List<Part> before) {
    return flow.run(steps, before).orElseThrow();
  }

  /** Returns a shape with at most one list of spellings and one of nodes. */
  public List<Part> asLists(List<Part> shape) {
    return shapes.asLists(shape);
  }
}

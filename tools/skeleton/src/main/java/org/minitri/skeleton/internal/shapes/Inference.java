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
import org.minitri.grammar.internal.algorithm.Digraph;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.rules.Step;
import org.minitri.skeleton.internal.rules.Step.Build;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Repeat;
import org.minitri.skeleton.internal.rules.Step.Take;
import org.minitri.skeleton.internal.shapes.Part.Count;

/**
 * Runs the rules on shapes in place of values, until nothing changes. That gives what each rule
 * returns, what each suffix rule is given, and the parts of each kind of node.
 *
 * <p>Where a shape is absent, no way through the steps is known yet.
 */
public final class Inference {
  /** A recursive rule whose shape changes size more often than this is collecting a list. */
  private static final int MOST_RESIZES = 3;

  private final Rules rules;
  private final Shapes shapes;
  private final Map<Nonterminal, Estimate> results = new HashMap<>();
  private final Map<Nonterminal, Estimate> inputs = new HashMap<>();
  private final Map<Kind, List<List<Part>>> sites = new LinkedHashMap<>();
  private final Map<Kind, List<Part>> records = new LinkedHashMap<>();
  private boolean changed;
  private boolean notesSites;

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
    notesSites = true;
    rules.all().forEach(rule -> after(rules.stepsOf(rule), inputOf(rule)));
    after(rules.rootSteps(), List.of());
    notesSites = false;
    sites.forEach((kind, found) -> records.put(kind, shapes.tidied(shapes.join(found))));
    rules.all().forEach(rule -> errorKind(rule).ifPresent(kind -> records.put(kind, List.of())));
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
          run(rules.stepsOf(rule), inputOf(rule))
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
    return rules.errorKind(rule).filter(kind -> Part.isOneNode(resultOf(rule)));
  }

  /** Returns the parts of each kind of node, in the order of the grammar. */
  public Map<Kind, List<Part>> records() {
    return Collections.unmodifiableMap(records);
  }

  /** Returns what a rule has read after some steps, given what it had read before them. */
  public List<Part> after(List<Step> steps, List<Part> before) {
    return run(steps, before).orElseThrow();
  }

  private Optional<List<Part>> run(List<Step> steps, List<Part> before) {
    Optional<List<Part>> read = Optional.of(before);
    String keyword = "";
    for (Step step : steps) {
      List<Part> known = read.orElseThrow();
      if (rules.builds(List.of(step))) {
        read = rebuilt(step, known, keyword);
      } else {
        String leader = keyword;
        read = added(step).map(parts -> Lists.concat(known, ledBy(leader, parts)));
      }
      if (read.isEmpty()) {
        break;
      }
      keyword = keywordAfter(step, keyword);
    }
    return read;
  }

  /** A keyword says more of the next part than the marks between them, as in {@code "if" "("}. */
  private static String keywordAfter(Step step, String keyword) {
    if (step instanceof Take take && take.token().isQuoted()) {
      String spelling = take.token().name();
      return isWord(keyword) && !isWord(spelling) ? keyword : spelling;
    }
    return "";
  }

  private static boolean isWord(String spelling) {
    return spelling.chars().anyMatch(Character::isLetter);
  }

  private static List<Part> ledBy(String keyword, List<Part> parts) {
    List<Part> led = new ArrayList<>(parts);
    if (!led.isEmpty() && !keyword.isEmpty() && !isWord(led.get(0).after())) {
      led.set(0, led.get(0).named(led.get(0).symbol(), keyword));
    }
    return led;
  }

  /** Returns what a step that builds nothing adds to that which its rule has read. */
  private Optional<List<Part>> added(Step step) {
    if (step instanceof Take take) {
      return Optional.of(partsOf(take));
    } else if (step instanceof Call call) {
      return Optional.ofNullable(results.get(call.rule()))
          .map(known -> readBy(call.rule(), known.shape));
    } else if (step instanceof Choice choice) {
      return joined(choice, List.of());
    } else if (step instanceof Repeat repeat) {
      return run(repeat.item(), List.of()).map(shapes::asLists);
    }
    return Optional.of(shapes.asLists(run(((Loop) step).body(), List.of()).orElse(List.of())));
  }

  private List<Part> partsOf(Take take) {
    String symbol = take.kinds().size() == 1 ? take.token().toString() : "operator";
    if (rules.language().givesParseTree()) {
      return List.of(new Part(Set.of(Kind.LEAF), Count.ONE, symbol, ""));
    }
    return take.token().isQuoted()
        ? List.of()
        : List.of(new Part(Set.of(Kind.SPELLING), Count.ONE, symbol, ""));
  }

  /** One value goes by the name of the rule that returns it, and so does a list like Actuals. */
  private static List<Part> readBy(Nonterminal rule, List<Part> result) {
    if (result.size() != 1) {
      return result;
    }
    Part only = result.get(0);
    return List.of(only.named(rule.name(), only.count() == Count.ONE ? "" : only.after()));
  }

  /** Returns all that a rule has read after a step that may build a node of it. */
  private Optional<List<Part>> rebuilt(Step step, List<Part> before, String keyword) {
    if (step instanceof Build build) {
      return Optional.of(built(build.kind(), before));
    } else if (step instanceof Call call) {
      include(inputs, call.rule(), before);
      return Optional.ofNullable(results.get(call.rule())).map(known -> known.shape);
    } else if (step instanceof Choice choice) {
      return joined(choice, before);
    }
    return Optional.of(carried((Loop) step, before));
  }

  private Optional<List<Part>> joined(Choice choice, List<Part> before) {
    List<List<Part>> ways =
        choice.branches().stream().flatMap(way -> run(way.steps(), before).stream()).toList();
    return ways.isEmpty() ? Optional.empty() : Optional.of(shapes.join(ways));
  }

  /** Returns a shape that holds before a loop that builds, and after each of its rounds. */
  private List<Part> carried(Loop loop, List<Part> before) {
    boolean noted = notesSites;
    notesSites = false;
    List<Part> carried = shapes.narrowed(before);
    for (Optional<List<Part>> next = run(loop.body(), carried);
        next.isPresent() && !Fitting.fits(next.get(), carried);
        next = run(loop.body(), carried)) {
      carried = shapes.narrowed(shapes.join(carried, next.get(), true));
    }
    notesSites = noted;
    if (notesSites) {
      run(loop.body(), carried);
    }
    return carried;
  }

  private List<Part> built(Kind kind, List<Part> read) {
    boolean isSequence = kind.role() == Kind.Role.SEQUENCE;
    if (isSequence && Part.isOneNode(read)) {
      return read;
    }
    List<Part> parts = isSequence ? shapes.asLists(read) : read;
    if (notesSites) {
      sites.computeIfAbsent(kind, unused -> new ArrayList<>()).add(parts);
    }
    Set<Kind> kinds = Set.of(kind);
    for (Part part : mayLeaveOut(kind, read) ? parts : List.<Part>of()) {
      kinds = part.isSpelling() ? kinds : shapes.union(kinds, part.kinds());
    }
    return List.of(new Part(kinds, Count.ONE, "", ""));
  }

  /** Tells whether a node is a sequence, and what it is built of may be just one node. */
  public static boolean mayLeaveOut(Kind kind, List<Part> read) {
    List<Part> certain = read.stream().filter(part -> part.count() == Count.ONE).toList();
    return kind.role() == Kind.Role.SEQUENCE
        && read.stream().anyMatch(part -> !part.isSpelling())
        && (certain.isEmpty() || Part.isOneNode(certain));
  }

  /** Returns a shape with at most one list of spellings and one of nodes. */
  public List<Part> asLists(List<Part> shape) {
    return shapes.asLists(shape);
  }
}

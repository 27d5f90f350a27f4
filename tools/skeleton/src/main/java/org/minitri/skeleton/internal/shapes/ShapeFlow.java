package org.minitri.skeleton.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.minitri.grammar.Nonterminal;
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
 * Runs steps on shapes in place of values. Where a shape is absent, no way through the steps is
 * known yet.
 */
public final class ShapeFlow {
  private final Rules rules;
  private final Shapes shapes;
  private final Function<Nonterminal, Optional<List<Part>>> results;
  private final BiConsumer<Nonterminal, List<Part>> inputs;
  private final BiConsumer<Kind, List<Part>> sites;

  /**
   * Makes a flow.
   *
   * @param results gives what a rule returns, as far as that is known
   * @param inputs is told what a suffix rule is given
   * @param sites is told what a node is built of
   */
  ShapeFlow(
      Rules rules,
      Shapes shapes,
      Function<Nonterminal, Optional<List<Part>>> results,
      BiConsumer<Nonterminal, List<Part>> inputs,
      BiConsumer<Kind, List<Part>> sites) {
    this.rules = rules;
    this.shapes = shapes;
    this.results = results;
    this.inputs = inputs;
    this.sites = sites;
  }

  /** Returns a flow that does the same, and tells someone else of the nodes that it builds. */
  ShapeFlow telling(BiConsumer<Kind, List<Part>> otherSites) {
    return new ShapeFlow(rules, shapes, results, inputs, otherSites);
  }

  /** Returns what a rule has read after some steps, given what it had read before them. */
  Optional<List<Part>> run(List<Step> steps, List<Part> before) {
    Optional<List<Part>> read = Optional.of(before);
    String keyword = "";
    for (Step step : steps) {
      List<Part> known = read.orElseThrow();
      if (rules.builds(List.of(step))) {
        read = rebuilt(step, known);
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
      return results.apply(call.rule()).map(result -> readBy(call.rule(), result));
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
  private Optional<List<Part>> rebuilt(Step step, List<Part> before) {
    if (step instanceof Build build) {
      return Optional.of(built(build.kind(), before));
    } else if (step instanceof Call call) {
      inputs.accept(call.rule(), before);
      return results.apply(call.rule());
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
    ShapeFlow trial = telling((kind, parts) -> {});
    List<Part> carried = shapes.narrowed(before);
    Optional<List<Part>> next = trial.run(loop.body(), carried);
    while (next.isPresent() && !Fitting.fits(next.get(), carried)) {
      carried = shapes.narrowed(shapes.join(carried, next.get(), true));
      next = trial.run(loop.body(), carried);
    }
    run(loop.body(), carried); // The nodes are built of this shape, and not of the narrower ones.
    return carried;
  }

  private List<Part> built(Kind kind, List<Part> read) {
    boolean isSequence = kind.role() == Kind.Role.SEQUENCE;
    if (isSequence && Part.isOneNode(read)) {
      return read;
    }
    List<Part> parts = isSequence ? shapes.asLists(read) : read;
    sites.accept(kind, parts);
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
}

package org.minitri.skeleton.internal.parser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.skeleton.internal.ast.NodeTypes;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.rules.Step;
import org.minitri.skeleton.internal.rules.Step.Branch;
import org.minitri.skeleton.internal.rules.Step.Build;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Repeat;
import org.minitri.skeleton.internal.rules.Step.Take;
import org.minitri.skeleton.internal.shapes.Inference;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.shapes.ShapeFlow;
import org.minitri.skeleton.internal.text.Words;

/** Writes the statements of one method. It keeps track of the values that the rule has read. */
final class StepWriter {
  private final ParserPlan plan;
  private final Rules rules;
  private final NodeTypes types;
  private final Inference inference;
  private final Transfers transfers;
  private final Nonterminal rule;

  /** Whether a statement uses the offset at which the rule started. */
  boolean usesStart;

  StepWriter(ParserPlan plan, Nonterminal rule) {
    this.plan = plan;
    this.rules = plan.rules;
    this.types = plan.types;
    this.inference = types.inference();
    this.transfers = new Transfers(types);
    this.rule = rule;
  }

  /** Writes some steps, given what has been read before them, and delivers all that is read. */
  void write(
      List<Step> steps, List<Value> before, Place start, Destination destination, Block block) {
    if (start.isChosen()
        && !steps.isEmpty()
        && steps.get(0) instanceof Choice only
        && only.branches().size() == 1) {
      List<Step> rest = steps.subList(1, steps.size());
      write(Lists.concat(only.branches().get(0).steps(), rest), before, start, destination, block);
      return;
    }
    // What only goes into lists is added at once, and inner loops and choices add to the same.
    boolean collects = destination.isLists() && !rules.builds(steps);
    List<Value> read = before;
    Place place = start;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Place here =
          place.closedBy(plan.closers.before(steps.subList(i + 1, steps.size()), start.closers()));
      if (collects) {
        deliver(read, destination, block);
        read = read.subList(0, destination.kept());
      }
      if (step instanceof Choice choice && (collects || i == steps.size() - 1)) {
        choose(choice, read, here, destination, block);
        if (!collects) {
          return;
        }
      } else if (collects && (step instanceof Loop || step instanceof Repeat)) {
        repeat(step, read, here, destination, block);
      } else {
        read = after(step, read, here, block);
      }
      place = step instanceof Build ? place : place.afterToken();
    }
    deliver(read, destination, block);
  }

  private List<Value> after(Step step, List<Value> read, Place place, Block block) {
    if (step instanceof Build build) {
      return build(build.kind(), read, place, block);
    }
    boolean builds = rules.builds(List.of(step));
    List<Value> kept = builds ? List.of() : read;
    List<Part> shape = inference.after(List.of(step), builds ? Value.shapeOf(read) : List.of());
    List<Value> added;
    if (step instanceof Take take) {
      added = evaluate(take(take, place), shape, "", block);
    } else if (step instanceof Call call) {
      added =
          evaluate(call(call.rule(), read, place, block), shape, plan.holderOf(call.rule()), block);
    } else if (step instanceof Choice choice) {
      added = transfers.declareEmpty(shape, block);
      choose(choice, read, place, Destination.of(Destination.Mode.FILL, kept.size(), added), block);
    } else if (builds) {
      added = transfers.variablesFor(read, shape, block);
      repeat(step, added, place, Destination.of(Destination.Mode.REPLACE, 0, added), block);
    } else {
      added = transfers.declareEmpty(shape, block);
      repeat(step, read, place, Destination.of(Destination.Mode.FILL, read.size(), added), block);
    }
    return Lists.concat(kept, added);
  }

  /** Writes a call, and keeps what it returns: nothing, one value, or a record of several. */
  private List<Value> evaluate(String call, List<Part> shape, String holder, Block block) {
    if (shape.size() > 1) {
      Block.Variable whole = block.declare(holder, Words.of(holder).camel(), call);
      List<String> names = types.namesFor(shape);
      return IntStream.range(0, shape.size())
          .mapToObj(i -> new Value(shape.get(i), whole, "." + names.get(i) + "()"))
          .toList();
    }
    if (shape.isEmpty()) {
      block.add(call + ";");
    }
    return shape.stream().map(part -> transfers.declare(part, call, block)).toList();
  }

  private String take(Take take, Place place) {
    String kind = plan.tokens.of(take.token());
    if (!take.token().isQuoted() && !rules.language().givesParseTree()) {
      return "acceptSpelling(" + kind + ")";
    }
    return place.isChosen() ? "acceptIt()" : "accept(" + kind + ")";
  }

  private String call(Nonterminal callee, List<Value> read, Place place, Block block) {
    List<String> arguments = new ArrayList<>();
    if (rules.isSuffix(callee)) {
      arguments.addAll(transfers.arguments(read, inference.inputOf(callee), List.of(), block));
      arguments.add(start(false));
    } else if (plan.closers.parameterOf(callee).isPresent()) {
      arguments.add(place.closers());
    }
    return plan.methodOf(callee) + "(" + String.join(", ", arguments) + ")";
  }

  private String start(boolean isStillHere) {
    usesStart |= !isStillHere;
    return isStillHere ? "start()" : "start";
  }

  private List<Value> build(Kind kind, List<Value> read, Place place, Block block) {
    List<Part> shape = Value.shapeOf(read);
    if (kind.role() == Kind.Role.SEQUENCE && Part.isOneNode(shape)) {
      return read;
    }
    boolean mayLeaveOut = ShapeFlow.mayLeaveOut(kind, shape);
    List<Value> parts =
        mayLeaveOut ? transfers.variablesFor(read, inference.asLists(shape), block) : read;
    List<String> arguments =
        transfers.arguments(parts, types.partsOf(kind), types.partNamesOf(kind), block);
    arguments.add("spanFrom(" + start(place.isFirst()) + ")");
    String node = "new " + types.nameOf(kind) + "(" + String.join(", ", arguments) + ")";
    if (mayLeaveOut) {
      Value nodes =
          parts.stream().filter(list -> !list.part().isSpelling()).findFirst().orElseThrow();
      String isSingle =
          parts.stream()
              .map(list -> list.code() + (list.equals(nodes) ? ".size() == 1" : ".isEmpty()"))
              .collect(joining(" && "));
      node = isSingle + " ? " + nodes.code() + ".get(0) : " + node;
    }
    Part result = inference.after(List.of(new Build(kind)), shape).get(0);
    return List.of(transfers.declare(result, node, block));
  }

  private void choose(
      Choice choice, List<Value> read, Place place, Destination destination, Block block) {
    dispatch(
        choice,
        place,
        destination,
        block,
        (branch, inner) -> linesOf(branch.steps(), read, inner, destination, block));
  }

  /** Writes a choice whose branches someone else gives the lines of. */
  void dispatch(
      Choice choice,
      Place place,
      Destination destination,
      Block block,
      BiFunction<Branch, Place, List<String>> code) {
    boolean startsPhrase = place.isFirst() && inference.errorKind(rule).isPresent();
    block.addAll(plan.choices.write(choice, place, startsPhrase, destination.leavesMethod(), code));
  }

  List<String> linesOf(
      List<Step> steps, List<Value> read, Place place, Destination destination, Block outer) {
    Block block = new Block(outer);
    write(steps, read, place, destination, block);
    return block.lines();
  }

  private void repeat(
      Step step, List<Value> read, Place place, Destination destination, Block block) {
    boolean isChosen = step instanceof Loop;
    List<Step> body = step instanceof Repeat list ? list.item() : ((Loop) step).body();
    List<String> lines =
        linesOf(body, read, new Place(isChosen, false, Closers.UNKNOWN), destination, block);
    block.addAll(plan.loops.write(step, lines, place.closers(), rule));
  }

  private void deliver(List<Value> read, Destination destination, Block block) {
    List<Value> values = read.subList(destination.kept(), read.size());
    List<Part> shape = destination.shape();
    if (destination.mode() == Destination.Mode.FILL) {
      transfers.fill(values, destination.variables(), block);
    } else if (destination.mode() == Destination.Mode.REPLACE) {
      transfers.replace(values, destination.variables(), block);
    } else if (shape.size() == 1) {
      block.add("return " + transfers.expression(values, shape.get(0), block, true) + ";");
    } else if (shape.size() > 1) {
      List<String> parts = transfers.arguments(values, shape, types.namesFor(shape), block);
      block.add("return new " + plan.holderOf(rule) + "(" + String.join(", ", parts) + ");");
    }
  }
}

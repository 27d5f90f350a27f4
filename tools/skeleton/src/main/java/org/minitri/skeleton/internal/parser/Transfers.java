package org.minitri.skeleton.internal.parser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.minitri.skeleton.internal.ast.NodeTypes;
import org.minitri.skeleton.internal.shapes.Fitting;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.shapes.Part.Count;

/** Writes the code that moves values into the parts of a shape: as they are, wrapped, or listed. */
final class Transfers {
  private final NodeTypes types;

  Transfers(NodeTypes types) {
    this.types = types;
  }

  /** Returns for each part of a shape the values that go into it. */
  private static List<List<Value>> sorted(List<Value> values, List<Part> shape) {
    int[] places = Fitting.of(Value.shapeOf(values), shape).orElseThrow();
    List<List<Value>> sorted = new ArrayList<>();
    shape.forEach(part -> sorted.add(new ArrayList<>()));
    for (int i = 0; i < places.length; i++) {
      sorted.get(places[i]).add(values.get(i));
    }
    return sorted;
  }

  Value declare(Part part, String value, Block block) {
    return new Value(part, block.declare(types.typeOf(part), nameFor(part), value));
  }

  private String nameFor(Part part) {
    return types.namesFor(List.of(part)).get(0);
  }

  /** Declares variables for a choice or a loop to fill. */
  List<Value> declareEmpty(List<Part> shape, Block block) {
    List<Value> variables = new ArrayList<>();
    for (Part part : shape) {
      Block.Variable variable = block.variable(nameFor(part));
      String value = part.count() == Count.MANY ? " = new ArrayList<>()" : " = Optional.empty()";
      block.add(
          types.typeOf(part) + " " + variable + (part.count() == Count.ONE ? "" : value) + ";");
      variables.add(new Value(part, variable));
    }
    return variables;
  }

  /**
   * Returns a variable of exactly its type for each part. It is the value's own, if that will do.
   */
  List<Value> variablesFor(List<Value> values, List<Part> shape, Block block) {
    List<List<Value>> sorted = sorted(values, shape);
    List<Value> variables = new ArrayList<>();
    for (int i = 0; i < shape.size(); i++) {
      List<Value> sources = sorted.get(i);
      Part part = shape.get(i);
      if (sources.size() == 1 && canStandFor(sources.get(0), part)) {
        variables.add(new Value(part, sources.get(0).variable()));
      } else if (needsGathering(sources, part)) {
        variables.add(gathered(sources, part, block));
      } else {
        String value = expression(sources, part, block, true);
        variables.add(declare(part, value, block));
      }
    }
    return variables;
  }

  private boolean canStandFor(Value value, Part part) {
    return value.accessor().isEmpty()
        && !value.variable().isFinal
        && types.typeOf(value.part()).equals(types.typeOf(part));
  }

  /** Returns the arguments for a record or a method, and names the values after its parts. */
  List<String> arguments(List<Value> values, List<Part> shape, List<String> names, Block block) {
    List<List<Value>> sorted = sorted(values, shape);
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < shape.size(); i++) {
      if (sorted.get(i).size() == 1
          && !names.isEmpty()
          && isWhole(sorted.get(i).get(0), shape.get(i))) {
        sorted.get(i).get(0).call(names.get(i));
      }
      arguments.add(expression(sorted.get(i), shape.get(i), block, false));
    }
    return arguments;
  }

  private static boolean isWhole(Value value, Part part) {
    return part.count() != Count.MANY || value.part().count() == Count.MANY;
  }

  /** Returns the code for one part. If it may, it takes over the declaration of its only value. */
  String expression(List<Value> sources, Part part, Block block, boolean consumes) {
    if (sources.isEmpty()) {
      return part.count() == Count.MANY ? "List.of()" : "Optional.empty()";
    }
    if (needsGathering(sources, part)) {
      return gathered(sources, part, block).code();
    }
    Value first = sources.get(0);
    return sources.size() == 1
        ? converted(consumes ? first.consume(block) : first.code(), first.part(), part)
        : sources.stream().map(Value::code).collect(joining(", ", "List.of(", ")"));
  }

  private static boolean needsGathering(List<Value> sources, Part part) {
    return sources.stream()
        .map(source -> source.part().count())
        .anyMatch(count -> count != Count.ONE && (sources.size() > 1 || count != part.count()));
  }

  private Value gathered(List<Value> sources, Part part, Block block) {
    List<String> codes = consumed(sources, block);
    Value list = declareEmpty(List.of(part), block).get(0);
    for (int i = 0; i < sources.size(); i++) {
      block.add(addition(list, sources.get(i).part(), codes.get(i)));
    }
    return list;
  }

  /**
   * Only the last value can have just been declared, and it must be asked before any line is added.
   */
  private static List<String> consumed(List<Value> values, Block block) {
    return values.stream().map(value -> value.consume(block)).toList();
  }

  private String converted(String code, Part from, Part to) {
    if (from.count() != to.count()) {
      return (to.count() == Count.MANY ? "List.of(" : "Optional.of(") + code + ")";
    }
    if (to.count() == Count.ONE || from.kinds().equals(to.kinds())) {
      return code;
    }
    return to.count() == Count.MANY
        ? "List.copyOf(" + code + ")"
        : code + ".map(" + types.nameOf(to.kinds()) + ".class::cast)";
  }

  private static String addition(Value list, Part source, String code) {
    return switch (source.count()) {
      case ONE -> list.code() + ".add(" + code + ");";
      case OPTIONAL -> code + ".ifPresent(" + list.code() + "::add);";
      case MANY -> list.code() + ".addAll(" + code + ");";
    };
  }

  /** Sets, or adds to, variables that start empty. */
  void fill(List<Value> values, List<Value> variables, Block block) {
    int[] places = Fitting.of(Value.shapeOf(values), Value.shapeOf(variables)).orElseThrow();
    List<String> codes = consumed(values, block);
    for (int i = 0; i < places.length; i++) {
      Value variable = variables.get(places[i]);
      Part source = values.get(i).part();
      block.add(
          variable.part().count() == Count.MANY
              ? addition(variable, source, codes.get(i))
              : variable.code() + " = " + converted(codes.get(i), source, variable.part()) + ";");
    }
  }

  /** Gives variables new values. There is at most one for spellings and one for nodes. */
  void replace(List<Value> values, List<Value> variables, Block block) {
    List<List<Value>> sorted = sorted(values, Value.shapeOf(variables));
    for (int i = 0; i < variables.size(); i++) {
      Value variable = variables.get(i);
      String code = expression(sorted.get(i), variable.part(), block, true);
      if (!code.equals(variable.code())) {
        block.add(variable.code() + " = " + code + ";");
      }
    }
  }
}

package org.minitri.skeleton.internal.parser;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  static List<List<Value>> sorted(List<Value> values, List<Part> shape) {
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

  String nameFor(Part part) {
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
    Part first = sources.get(0).part();
    boolean isOnly = sources.size() == 1;
    if (isOnly && (first.count() == part.count() || first.count() == Count.ONE)) {
      return converted(
          consumes ? sources.get(0).consume(block) : sources.get(0).code(), first, part);
    }
    if (sources.stream().allMatch(source -> source.part().count() == Count.ONE)) {
      return sources.stream().map(Value::code).collect(joining(", ", "List.of(", ")"));
    }
    Value list = declareEmpty(List.of(part), block).get(0);
    sources.forEach(source -> block.add(addition(list, source.part(), source.code())));
    return list.code();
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

  /** Sets the variables of a destination. */
  void assign(List<Value> values, Destination destination, Block block) {
    boolean fills = destination.mode() == Destination.Mode.FILL;
    List<List<Value>> sorted = sorted(values, destination.shape());
    // The last value is read by its own statement, unless another variable's must come first.
    Map<Value, String> codes = new HashMap<>();
    for (Value value : fills ? values : List.<Value>of()) {
      codes.put(value, value.consume(block));
    }
    for (int i = 0; i < sorted.size(); i++) {
      Value variable = destination.variables().get(i);
      List<Value> sources = sorted.get(i);
      if (fills) {
        for (Value source : sources) {
          String code = requireNonNull(codes.get(source));
          block.add(
              variable.part().count() == Count.MANY
                  ? addition(variable, source.part(), code)
                  : variable.code()
                      + " = "
                      + converted(code, source.part(), variable.part())
                      + ";");
        }
      } else {
        String code = expression(sources, variable.part(), block, sorted.size() == 1);
        if (!code.equals(variable.code())) {
          block.add(variable.code() + " = " + code + ";");
        }
      }
    }
  }
}

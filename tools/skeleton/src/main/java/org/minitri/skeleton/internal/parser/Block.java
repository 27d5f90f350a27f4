package org.minitri.skeleton.internal.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.skeleton.internal.ast.PartNames;
import org.minitri.skeleton.internal.text.NameScope;
import org.minitri.skeleton.internal.text.Words;

/**
 * The statements between two braces. A variable's name is known only when a node is built of it, so
 * until its method is finished the statements hold a placeholder.
 */
final class Block {
  private static final Pattern PLACEHOLDER = Pattern.compile("#(\\d+)#");

  /** A local variable or a parameter. */
  final class Variable {
    private final int number = variables.size();
    private String wish;
    private boolean isNamedByNode;

    /** Whether a lambda uses it, so that it cannot be assigned. */
    boolean isFinal;

    private Variable(String wish) {
      this.wish = wish;
    }

    /** Names it after the first part of a node that it becomes. */
    void call(String name) {
      wish = isNamedByNode ? wish : name;
      isNamedByNode = true;
    }

    private Block block() {
      return Block.this;
    }

    @Override
    public String toString() {
      return "#" + number + "#";
    }
  }

  private final @Nullable Block outer;

  /** Those of the whole method. */
  private final List<Variable> variables;

  private final List<String> lines = new ArrayList<>();

  /** The variable that the last line declares, and its value. */
  private @Nullable Variable latest;

  private String latestValue = "";

  /** Makes the body of a method. */
  Block() {
    this.outer = null;
    this.variables = new ArrayList<>();
  }

  Block(Block outer) {
    this.outer = outer;
    this.variables = outer.variables;
  }

  List<String> lines() {
    return lines;
  }

  void add(String line) {
    addAll(List.of(line));
  }

  void addAll(List<String> more) {
    lines.addAll(more);
    latest = null;
  }

  /** Makes a variable that the caller declares. */
  Variable variable(String wish) {
    Variable variable = new Variable(wish);
    variables.add(variable);
    return variable;
  }

  Variable declare(String type, String wish, String value) {
    Variable variable = variable(wish);
    add(type + " " + variable + " = " + value + ";");
    latest = variable;
    latestValue = value;
    return variable;
  }

  boolean isLatest(Variable variable) {
    return variable.equals(latest);
  }

  /** Takes the last declaration back, and returns its value for use in the variable's place. */
  String undeclare() {
    lines.remove(lines.size() - 1);
    latest = null;
    return latestValue;
  }

  /** Returns the lines of a finished method with names in place of the placeholders. */
  List<String> withNames(List<String> method) {
    Map<Variable, String> names = new HashMap<>();
    Function<MatchResult, String> nameOf =
        placeholder -> {
          Variable variable = variables.get(Integer.parseInt(placeholder.group(1)));
          if (!names.containsKey(variable)) {
            names.put(variable, freeName(variable, names));
          }
          return requireNonNull(names.get(variable));
        };
    return method.stream().map(line -> PLACEHOLDER.matcher(line).replaceAll(nameOf)).toList();
  }

  /** Names are given from the top down, so only those of the blocks around are in the way. */
  private static String freeName(Variable variable, Map<Variable, String> names) {
    List<String> taken = new ArrayList<>(PartNames.RESERVED);
    names.forEach(
        (other, name) -> {
          if (variable.block().isIn(other.block())) {
            taken.add(name);
          }
        });
    String wish = variable.wish;
    return new NameScope(taken).claim(wish, "next" + Words.of(wish).pascal(), wish);
  }

  private boolean isIn(Block other) {
    return equals(other) || (outer != null && outer.isIn(other));
  }
}

package org.minitri.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.scanner.Language;

/** Writes the phrases that fit on a line: expressions, arguments, parameters and types. */
final class ExpressionWriter {
  private final boolean triangle;
  private final Random random;
  private final MadeUpWords words;

  ExpressionWriter(Language language, Random random, MadeUpWords words) {
    this.triangle = language == Language.TRIANGLE;
    this.random = random;
    this.words = words;
  }

  String expression() {
    return switch (triangle ? random.nextInt(40) : -1) {
      case 0, 1 -> "if " + condition() + " then " + sum(1) + " else " + sum(1);
      case 2 -> "let const " + words.newVariable() + " ~ " + sum(1) + " in " + sum(1);
      case 3 -> "[" + several(2, 8, words::number) + "]";
      case 4 -> "{" + several(2, 3, () -> words.field() + " ~ " + sum(0)) + "}";
      default -> sum(2);
    };
  }

  String condition() {
    return switch (triangle ? random.nextInt(8) : -1) {
      case 0 -> "(" + comparison() + ") /\\ (" + comparison() + ")";
      case 1 -> "\\ " + words.routine() + "(" + vname() + ")";
      default -> comparison();
    };
  }

  private String comparison() {
    List<String> operators =
        triangle ? List.of("<", ">", "=", "<=", ">=", "\\=") : List.of("<", ">", "=");
    return vname() + " " + words.any(operators) + " " + operand(1);
  }

  private String sum(int depth) {
    StringBuilder sum = new StringBuilder(operand(depth));
    while (random.nextInt(5) < 2) {
      sum.append(words.any(List.of(" + ", " + ", " - ", " * ", " / "))).append(operand(depth));
    }
    return sum.toString();
  }

  private String operand(int depth) {
    int choice = random.nextInt(depth == 0 ? 16 : 20);
    return switch (choice) {
      case 0, 1, 2, 3, 4 -> words.number();
      case 5 -> triangle ? "'" + (char) (' ' + random.nextInt(95)) + "'" : words.number();
      case 16 -> "(" + sum(depth - 1) + " + " + operand(0) + ")";
      case 17 -> "-" + vname();
      case 18, 19 ->
          triangle ? words.routine() + "(" + several(1, 2, () -> sum(depth - 1)) + ")" : vname();
      default -> vname();
    };
  }

  String vname() {
    String name = words.variable();
    return switch (triangle ? random.nextInt(14) : -1) {
      case 0 -> name + "." + words.field();
      case 1 -> name + "[" + words.variable() + "]";
      case 2 -> name + "[" + words.variable() + " - 1]." + words.field();
      default -> name;
    };
  }

  String arguments() {
    return "(" + (triangle ? several(0, 3, this::argument) : sum(1)) + ")";
  }

  private String argument() {
    return switch (random.nextInt(20)) {
      case 0, 1, 2, 3 -> "var " + vname();
      case 4 -> words.any(List.of("proc ", "func ")) + words.routine();
      default -> sum(1);
    };
  }

  String parameters() {
    return "(" + several(0, 3, this::parameter) + ")";
  }

  private String parameter() {
    return switch (random.nextInt(24)) {
      case 0 -> "proc " + words.routine() + parameters();
      case 1 -> "func " + words.routine() + parameters() + ": " + typeName();
      case 2, 3, 4, 5, 6, 7 -> "var " + words.newVariable() + ": " + typeName();
      default -> words.newVariable() + ": " + typeName();
    };
  }

  String type() {
    return switch (triangle ? random.nextInt(10) : -1) {
      case 0 -> "array " + words.number() + " of " + type();
      case 1 -> "record " + several(2, 4, () -> words.field() + ": " + typeName()) + " end";
      default -> typeName();
    };
  }

  String typeName() {
    return triangle && random.nextInt(4) == 0
        ? words.capitalNoun()
        : words.any(List.of("Integer", "Integer", "Integer", "Boolean", "Char"));
  }

  private String several(int least, int most, Supplier<String> item) {
    int count = least + random.nextInt(most - least + 1);
    return Stream.generate(item).limit(count).collect(Collectors.joining(", "));
  }
}

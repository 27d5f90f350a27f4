package org.minitri.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.scanner.Language;

/**
 * Writes a program that looks like a person's: indented, commented, and mostly assignments and
 * calls. A text that repeated itself would flatter the processor's branch predictor.
 */
final class RealisticProgramWriter {
  private static final int DEEPEST = 4;

  private final boolean triangle;
  private final Random random;
  private final MadeUpWords words;
  private final ExpressionWriter phrases;

  RealisticProgramWriter(Language language, Random random) {
    this.triangle = language == Language.TRIANGLE;
    this.random = random;
    this.words = new MadeUpWords(random);
    this.phrases = new ExpressionWriter(language, random, words);
  }

  /** Returns a program of at most {@code size} characters, and within 100 of that. */
  String write(int size) {
    String end = "  putint(0)\nend\n";
    StringBuilder program = new StringBuilder("begin\n");
    while (program.length() < size - 100) {
      String section = (words.comment() + "\n" + let(0) + ";").indent(2) + "\n";
      if (program.length() + section.length() + end.length() > size) {
        section = (simpleCommand() + ";").indent(2);
      }
      if (program.length() + section.length() + end.length() <= size) {
        program.append(section);
      }
    }
    return program.append(end).toString();
  }

  private String let(int depth) {
    String declarations = sequence(depth == 0 ? 6 : 3, () -> declaration(depth));
    return "let" + nested(declarations) + "\nin" + nested(block(depth));
  }

  private String declaration(int depth) {
    int choice = random.nextInt(triangle && depth == 0 ? 12 : 6);
    return switch (choice) {
      case 0, 1 -> "const " + words.newVariable() + " ~ " + phrases.expression();
      case 6 -> "type " + words.capitalNoun() + " ~ " + phrases.type();
      case 7, 8 ->
          "func %s%s: %s ~%s"
              .formatted(
                  words.routine(),
                  phrases.parameters(),
                  phrases.typeName(),
                  nested(phrases.expression()));
      case 9, 10, 11 ->
          "proc "
              + words.routine()
              + phrases.parameters()
              + " ~"
              + nested(random.nextBoolean() ? let(depth + 2) : block(depth + 1));
      default -> "var " + words.newVariable() + ": " + phrases.type();
    };
  }

  private String command(int depth) {
    return switch (depth < DEEPEST ? random.nextInt(16) : -1) {
      case 0, 1 -> "if " + phrases.condition() + " then" + body(depth) + "\nelse" + body(depth);
      case 2 -> triangle ? "if " + phrases.condition() + " then" + body(depth) + "\nelse" : call();
      case 3, 4 -> "while " + phrases.condition() + " do" + nested(block(depth + 1));
      case 5 -> let(depth + 2);
      default -> simpleCommand();
    };
  }

  private String simpleCommand() {
    return random.nextInt(3) == 0 ? call() : phrases.vname() + " := " + phrases.expression();
  }

  private String call() {
    return words.any(List.of("putint", "put", words.routine())) + phrases.arguments();
  }

  private String body(int depth) {
    return nested(random.nextInt(3) == 0 ? block(depth + 1) : command(depth + 1));
  }

  private String block(int depth) {
    return "begin" + nested(sequence(4, () -> command(depth + 1))) + "\nend";
  }

  private String sequence(int most, Supplier<String> item) {
    return Stream.generate(item)
        .limit(2L + random.nextInt(most - 1))
        .map(text -> random.nextInt(12) == 0 ? words.comment() + "\n" + text : text)
        .collect(Collectors.joining(";\n"));
  }

  private static String nested(String lines) {
    return "\n" + lines.indent(2).stripTrailing();
  }
}

package org.minitri.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the mistakes that students make into a valid program. */
final class TypicalMistakes {
  private static final int LINES_A_MISTAKE = 100;

  private record Mistake(String right, String wrong) {}

  private static final List<Mistake> MISTAKES =
      List.of(
          new Mistake(";", ""),
          new Mistake(":=", "="),
          new Mistake(" ~", " ="),
          new Mistake(" then", ""),
          new Mistake(" do", " then"),
          new Mistake("while ", "whlie "),
          new Mistake("begin", "Begin"),
          new Mistake(")", ""),
          new Mistake(",", ""),
          new Mistake("var ", ""));

  private TypicalMistakes() {}

  static String add(String program, Random random) {
    return program
        .lines()
        .map(line -> random.nextInt(LINES_A_MISTAKE) == 0 ? withMistake(line, random) : line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String withMistake(String line, Random random) {
    List<Mistake> possible =
        MISTAKES.stream().filter(mistake -> line.contains(mistake.right())).toList();
    if (possible.isEmpty()) {
      return line;
    }
    Mistake mistake = possible.get(random.nextInt(possible.size()));
    return line.replaceFirst(Pattern.quote(mistake.right()), mistake.wrong());
  }
}

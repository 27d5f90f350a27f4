package org.minitri.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts the mistakes that students make into a valid program. */
final class Slips {
  private static final int LINES_A_SLIP = 100;

  private record Slip(String right, String wrong) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(";", ""),
          new Slip(":=", "="),
          new Slip(" ~", " ="),
          new Slip(" then", ""),
          new Slip(" do", " then"),
          new Slip("while ", "whlie "),
          new Slip("begin", "Begin"),
          new Slip(")", ""),
          new Slip(",", ""),
          new Slip("var ", ""));

  private Slips() {}

  static String add(String program, Random random) {
    return program
        .lines()
        .map(line -> random.nextInt(LINES_A_SLIP) == 0 ? spoil(line, random) : line)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String spoil(String line, Random random) {
    List<Slip> possible = SLIPS.stream().filter(slip -> line.contains(slip.right())).toList();
    if (possible.isEmpty()) {
      return line;
    }
    Slip slip = possible.get(random.nextInt(possible.size()));
    return line.replaceFirst(Pattern.quote(slip.right()), slip.wrong());
  }
}

package org.minitri.skeleton.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.minitri.grammar.internal.language.LanguageLoader;
import org.minitri.source.Source;

/** Makes language files with labels, groups, loops, recursion and directives in any place. */
final class RandomGrammars {
  private static final List<String> KINDS = List.of("A", "B", "C", "D", "Many");
  private static final List<String> TOKENS = List.of("Name", "Number");
  private static final int RULES = 5;

  private final Random random;
  private boolean hasLabels;
  private int keywords;

  RandomGrammars(long seed) {
    this.random = new Random(seed);
  }

  /** Returns the text of the next one that loads. */
  String next() {
    while (true) {
      String text = candidate();
      if (LanguageLoader.load(Source.of("random.ebnf", text), new ArrayList<>()).isPresent()) {
        return text;
      }
    }
  }

  private String candidate() {
    hasLabels = random.nextInt(6) > 0;
    keywords = 0;
    StringBuilder text = new StringBuilder("%token Name = /[a-z]+/\n%token Number = /[0-9]+/\n");
    text.append(
        hasLabels ? "%sequence Many\n%suffix R" + (1 + random.nextInt(2 * RULES)) + "\n" : "");
    text.append("Start ::= R1 \".\" R2")
        .append(hasLabels && random.nextBoolean() ? " @Top\n" : "\n");
    for (int rule = 1; rule <= RULES; rule++) {
      // The first alternative uses only later rules, so that each rule can end.
      text.append("R" + rule + " ::= " + sequence(2, rule + 1));
      for (int more = random.nextInt(3); more > 0; more--) {
        String self = random.nextInt(5) == 0 ? "R" + rule + " " : "";
        text.append(" | " + self + keyword() + " " + sequence(2, 1));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private String sequence(int depth, int firstRule) {
    return Stream.generate(() -> item(depth, firstRule))
        .limit(1 + random.nextInt(3))
        .collect(joining(" "));
  }

  private String item(int depth, int firstRule) {
    return switch (random.nextInt(depth == 0 ? 7 : 12)) {
      case 0 -> keyword();
      case 1, 2 -> pick(TOKENS);
      case 3, 4 ->
          firstRule > RULES ? keyword() : "R" + (firstRule + random.nextInt(RULES + 1 - firstRule));
      case 5, 6 -> hasLabels ? "@" + pick(KINDS) : keyword();
      case 7, 8 -> "(" + keyword() + " " + sequence(depth - 1, 1) + ")" + pick(List.of("?", "*"));
      case 9 -> "(" + sequence(depth - 1, firstRule) + ")+ " + keyword();
      case 10 ->
          "("
              + sequence(depth - 1, firstRule)
              + " | "
              + keyword()
              + " "
              + sequence(depth - 1, 1)
              + ")";
      default -> {
        String item = item(0, firstRule);
        yield item + " (\",\" " + item + ")* " + keyword();
      }
    };
  }

  private String keyword() {
    return "\"k" + keywords++ + "\"";
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

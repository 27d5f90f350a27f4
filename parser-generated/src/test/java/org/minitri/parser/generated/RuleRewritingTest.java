package org.minitri.parser.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.minitri.parser.SyntaxResult;
import org.minitri.source.Source;

/**
 * Derives sentences with their trees from random rules as they are written, with left recursion and
 * shared starts. The parser, which runs on the rewritten rules, must find the same trees.
 */
class RuleRewritingTest {
  private static final int RULES = 3;

  private final Random random = new Random(1);

  /** For each rule its alternatives, each a list of items as a file has them. */
  private final List<List<List<String>>> rules = new ArrayList<>();

  private final List<String> sentence = new ArrayList<>();

  @Test
  void factoringAndLoopsKeepTheTrees() {
    int loaded = 0;
    for (int grammar = 0; grammar < 400; grammar++) {
      String file = newGrammar();
      try {
        LoadedLanguage language = LoadedLanguage.load(Source.of("random.ebnf", file));
        loaded++;
        for (int i = 0; i < 20; i++) {
          sentence.clear();
          String expected = node("Root", derive(0, 4));
          SyntaxResult result = language.parse(Source.of("", String.join(" ", sentence)));
          assertThat(result.diagnostics()).as("%s%s", file, sentence).isEmpty();
          assertThat(Languages.oneLine(result.tree()))
              .as("%s%s", file, sentence)
              .isEqualTo(expected);
        }
      } catch (LanguageFileException e) {
        assertThat(e.diagnostics()).anyMatch(error -> error.code().equals("conflict"));
      }
    }
    assertThat(loaded).isGreaterThan(100);
  }

  private String newGrammar() {
    rules.clear();
    StringBuilder file = new StringBuilder("Start ::= R0 @Root\n");
    for (int rule = 0; rule < RULES; rule++) {
      List<List<String>> alternatives = new ArrayList<>();
      alternatives.add(List.of(keyword(), keyword(), label()));
      for (int more = 1 + random.nextInt(3); more > 0; more--) {
        List<String> other = alternatives.get(random.nextInt(alternatives.size()));
        List<String> items =
            new ArrayList<>(
                random.nextInt(3) == 0 ? List.of("R" + rule) : other.subList(0, random.nextInt(3)));
        items.add(keyword());
        items.add(random.nextBoolean() ? "R" + random.nextInt(RULES) : keyword() + "?");
        items.add(random.nextInt(4) == 0 ? label() : keyword());
        items.add(random.nextInt(4) == 0 ? keyword() : label());
        alternatives.add(items);
      }
      rules.add(alternatives);
      file.append(
          alternatives.stream()
              .map(items -> String.join(" ", items))
              .collect(Collectors.joining(" | ", "R" + rule + " ::= ", "\n")));
    }
    return file.toString();
  }

  private String keyword() {
    return "\"k" + random.nextInt(30) + "\"";
  }

  private String label() {
    return "@K" + random.nextInt(9);
  }

  /** Adds a rule's tokens to the sentence, and returns the nodes that the rule passes up. */
  private List<String> derive(int rule, int depth) {
    List<List<String>> alternatives = rules.get(rule);
    List<String> nodes = new ArrayList<>();
    for (String item : alternatives.get(depth == 0 ? 0 : random.nextInt(alternatives.size()))) {
      if (item.startsWith("@")) {
        nodes = new ArrayList<>(List.of(node(item.substring(1), nodes)));
      } else if (item.startsWith("R")) {
        nodes.addAll(derive(Integer.parseInt(item.substring(1)), depth - 1));
      } else if (!item.endsWith("?") || random.nextBoolean()) {
        sentence.add(item.substring(1, item.lastIndexOf('"')));
      }
    }
    return nodes;
  }

  private static String node(String kind, List<String> children) {
    return kind + (children.isEmpty() ? "" : "(" + String.join(", ", children) + ")");
  }
}

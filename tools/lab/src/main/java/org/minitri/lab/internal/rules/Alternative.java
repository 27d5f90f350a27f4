package org.minitri.lab.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One alternative of a rule. Those that two languages write alike are equal.
 *
 * @param text its EBNF, with its labels
 * @param labels the kinds of node that it builds, in order
 * @param terminals the keywords, marks and other tokens in it
 * @param rules the rules that it uses
 */
public record Alternative(
    String rule, String text, List<String> labels, List<String> terminals, List<String> rules) {
  /** Returns the kind of node that it builds last, or the empty string. */
  public String kind() {
    return labels.isEmpty() ? "" : labels.get(labels.size() - 1);
  }

  private String firstWord() {
    return text.split(" ", 2)[0];
  }

  public boolean startsLike(Alternative other) {
    return firstWord().equals(other.firstWord());
  }

  /** Tells whether it is nothing but the name of another rule. */
  public boolean onlyNamesRule() {
    return rules.equals(List.of(text));
  }

  public static List<String> terminalsOf(List<Alternative> alternatives) {
    return alternatives.stream().flatMap(it -> it.terminals.stream()).distinct().toList();
  }

  /** Returns alternatives as lines of EBNF, gathered by rule. */
  public static String show(List<Alternative> alternatives) {
    Map<String, List<String>> byRule = new LinkedHashMap<>();
    alternatives.forEach(
        it -> byRule.computeIfAbsent(it.rule(), key -> new ArrayList<>()).add(it.text()));
    int width = byRule.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder();
    byRule.forEach(
        (rule, texts) ->
            text.append(rule + " ".repeat(width - rule.length()) + " ::= ")
                .append(String.join("\n" + " ".repeat(width) + "   | ", texts))
                .append('\n'));
    return text.toString();
  }
}

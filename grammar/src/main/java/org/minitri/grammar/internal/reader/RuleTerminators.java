package org.minitri.grammar.internal.reader;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Removes what some notations put at the end of each rule: a {@code ;}, a {@code .}, a number. */
final class RuleTerminators {
  static final Pattern NUMBER = Pattern.compile("\\(\\d{1,6}\\)");

  private RuleTerminators() {}

  static void remove(List<RawStatement> rules, Notation notation, List<Diagnostic> diagnostics) {
    removeNumbers(rules);
    for (String mark : List.of(";", ".", ",")) {
      List<RawStatement> marked = rules.stream().filter(rule -> endsIn(rule, mark)).toList();
      if (notation == Notation.EBNF || (marked.size() == rules.size() && !mark.equals(","))) {
        marked.forEach(RuleTerminators::removeLast);
        marked.forEach(rule -> warnIfTerminal(rule, mark, notation, diagnostics));
        if (notation == Notation.BNF) {
          return;
        }
      } else if (marked.size() > 1 && 3 * marked.size() >= 2 * rules.size()) {
        warnOfMost(rules, marked.get(0), mark, diagnostics);
      }
    }
  }

  /** Numbers after the alternatives are known by their counting up: (1), (2), and so on. */
  private static void removeNumbers(List<RawStatement> rules) {
    List<Lexeme> numbers =
        rules.stream()
            .flatMap(rule -> rule.words().stream())
            .filter(
                word -> word.kind() == Lexeme.Kind.NAME && NUMBER.matcher(word.text()).matches())
            .toList();
    if (numbers.size() > 1
        && IntStream.range(1, numbers.size())
            .allMatch(i -> value(numbers.get(i)) == value(numbers.get(i - 1)) + 1)) {
      Set<Lexeme> all = Set.copyOf(numbers);
      rules.forEach(rule -> rule.words().removeIf(all::contains));
    }
  }

  private static int value(Lexeme number) {
    return Integer.parseInt(number.text().substring(1, number.text().length() - 1));
  }

  /** In {@code S -> a ; | b ;} both marks are probably terminals. */
  private static void warnIfTerminal(
      RawStatement rule, String mark, Notation notation, List<Diagnostic> diagnostics) {
    List<Lexeme> words = rule.words();
    for (int i = 0; notation == Notation.BNF && i + 1 < words.size() && !endsIn(rule, mark); i++) {
      if (words.get(i).isName(mark) && words.get(i + 1).isOperator("|")) {
        diagnostics.add(
            Diagnostic.warning(
                    "ambiguous-terminator",
                    "this "
                        + mark
                        + " is a terminal, but the last one is read as the end of the rule",
                    words.get(i).span())
                .withHelp("write " + Quotes.quote(mark) + " for a terminal"));
        return;
      }
    }
  }

  private static void warnOfMost(
      List<RawStatement> rules, RawStatement first, String mark, List<Diagnostic> diagnostics) {
    Diagnostic warning =
        Diagnostic.warning(
                "ambiguous-terminator",
                "the " + mark + " that ends most rules is read as a terminal",
                first.last().span())
            .withHelp(
                "end every rule with ; or none, or write "
                    + Quotes.quote(mark)
                    + " for a terminal");
    diagnostics.add(
        rules.stream()
            .filter(rule -> !endsIn(rule, mark))
            .findFirst()
            .map(rule -> warning.withNote("this rule has none", rule.last().span()))
            .orElse(warning));
  }

  static boolean endsInSeparator(RawStatement rule) {
    return endsIn(rule, ";") || endsIn(rule, ".") || endsIn(rule, ",");
  }

  private static boolean endsIn(RawStatement rule, String mark) {
    Lexeme last = rule.last();
    return !rule.words().isEmpty()
        && last.kind() != Lexeme.Kind.QUOTED
        && last.text().endsWith(mark)
        && !last.text().endsWith("..");
  }

  /** Removes the last character, which may be joined to a word. */
  static void removeLast(RawStatement rule) {
    Lexeme last = rule.words().remove(rule.words().size() - 1);
    String rest = last.text().substring(0, last.text().length() - 1);
    if (!rest.isEmpty()) {
      Span span = new Span(last.span().start(), last.span().end() - 1);
      rule.words().add(new Lexeme(last.kind(), rest, span));
    }
  }
}

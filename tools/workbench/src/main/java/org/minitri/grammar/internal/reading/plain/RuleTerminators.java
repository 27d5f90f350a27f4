package org.minitri.grammar.internal.reading.plain;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.spelling.Quotes;

/** Removes what some notations put at the end of each rule: a {@code ;}, a {@code .}, a number. */
final class RuleTerminators {
  private RuleTerminators() {}

  static void remove(List<OpenRule> rules, boolean expectsEbnf, ReadingLog log) {
    if (isOneSentence(rules)) {
      rules.stream().filter(OpenRule::endsInSeparator).forEach(OpenRule::removeLast);
    } else if (!remove(";", rules, expectsEbnf, log)) {
      remove(".", rules, expectsEbnf, log);
    }
  }

  /** Books set rules as a sentence, with commas between them and perhaps a full stop. */
  private static boolean isOneSentence(List<OpenRule> rules) {
    OpenRule last = rules.get(rules.size() - 1);
    for (OpenRule rule : rules.subList(0, rules.size() - 1)) {
      if (!rule.endsIn(",") && !(rule.endsIn(";") && last.endsIn("."))) {
        return false;
      }
    }
    return rules.size() > (last.endsIn(".") && rules.get(0).endsIn(",") ? 1 : 2);
  }

  /** Says whether the mark ends most rules, so that no other can. */
  private static boolean remove(
      String mark, List<OpenRule> rules, boolean expectsEbnf, ReadingLog log) {
    List<OpenRule> marked = new ArrayList<>();
    Lexeme inside = null;
    int quotes = 0;
    boolean markIsQuoted = false;
    for (OpenRule rule : rules) {
      List<Lexeme> words = rule.raw().words();
      for (int i = 0; i < words.size(); i++) {
        Lexeme word = words.get(i);
        quotes += word.kind() == Kind.QUOTED ? 1 : 0;
        markIsQuoted |= word.kind() == Kind.QUOTED && word.text().equals(mark);
        boolean endsAlternative = i + 1 < words.size() && words.get(i + 1).isOperator("|");
        inside = inside == null && word.isOperator(mark) && endsAlternative ? word : inside;
      }
      if (rule.endsIn(mark)) {
        marked.add(rule);
      }
    }
    boolean most =
        marked.size() == rules.size()
            || (marked.size() > 1 && 3 * marked.size() >= 2 * rules.size());
    // A language has no more use for a final full stop than to end a program.
    boolean manyStops = mark.equals(".") && marked.size() > 1 && quotes > rules.size();
    boolean wouldBeQuoted =
        inside == null
            && (manyStops
                || (markIsQuoted && mark.equals(";"))
                || (expectsEbnf && (markIsQuoted || quotes > rules.size())));
    boolean rare =
        !marked.isEmpty()
            && !manyStops
            && 4 * marked.size() < rules.size()
            && marked.stream().noneMatch(OpenRule::hasTerminatorOnOwnLine);
    if (rare && wouldBeQuoted) {
      marked.stream().filter(rule -> followsItsTerminal(rule, mark)).forEach(OpenRule::removeLast);
      marked.removeIf(rule -> !rule.endsIn(mark));
    }
    if (rare && wouldBeQuoted && !marked.isEmpty()) {
      log.doubt(
          "ambiguous-terminator",
          marked.get(0).raw().last(),
          "a terminal, since few rules end so",
          "end every rule with " + mark + " or none");
      return false;
    }
    if (inside != null && marked.size() == rules.size() && !endsTwice(marked, mark)) {
      log.doubt(
          "ambiguous-terminator",
          "this " + mark + " is a terminal, but the last one is read as the end of the rule",
          inside.span(),
          "write " + Quotes.quote(mark) + " for a terminal");
    } else if (most && marked.size() < rules.size() && !wouldBeQuoted && quotes < rules.size()) {
      log.doubt(
          "ambiguous-terminator",
          marked.get(0).raw().last(),
          "the end of a rule, though some rules have none",
          "end every rule with " + mark + " or none");
    }
    for (OpenRule rule : marked) {
      if (most
          || wouldBeQuoted
          || (rule.hasTerminatorOnOwnLine() && (mark.equals(";") || marked.size() > 1))) {
        rule.removeLast();
      }
    }
    return most;
  }

  /** In {@code field : ID ';' ;} the terminal has been written already. */
  private static boolean followsItsTerminal(OpenRule rule, String mark) {
    List<Lexeme> words = rule.raw().words();
    Lexeme before = words.get(Math.max(0, words.size() - 2));
    return before.kind() == Kind.QUOTED && before.text().equals(mark);
  }

  private static boolean endsTwice(List<OpenRule> rules, String mark) {
    return rules.stream()
        .map(rule -> rule.raw().words())
        .anyMatch(words -> words.size() > 1 && words.get(words.size() - 2).isOperator(mark));
  }

  /** Numbers after the alternatives are known by their counting up: (1), (2), and so on. */
  static void removeNumbers(List<RawRule> rules, ReadingLog log) {
    List<List<Lexeme>> numbers = new ArrayList<>();
    for (RawRule rule : rules) {
      List<Lexeme> words = rule.words();
      for (int i = 0; i + 2 < words.size(); i++) {
        if (words.get(i).isOperator("(")
            && words.get(i + 2).isOperator(")")
            && words.get(i).touches(words.get(i + 1))
            && (i == 0 || !words.get(i - 1).touches(words.get(i)))
            && words.get(i + 1).kind() == Kind.NAME
            && words.get(i + 1).text().matches("[0-9]{1,6}")) {
          numbers.add(List.copyOf(words.subList(i, i + 3)));
        }
      }
    }
    if (numbers.size() > 1
        && IntStream.range(1, numbers.size())
            .allMatch(i -> value(numbers.get(i)) == value(numbers.get(i - 1)) + 1)) {
      Set<Lexeme> all = numbers.stream().flatMap(List::stream).collect(toSet());
      rules.forEach(rule -> rule.words().removeIf(all::contains));
    } else if (!numbers.isEmpty()) {
      log.doubt(
          "maybe-number",
          numbers.get(0).get(1),
          "a terminal in parentheses",
          "put a rule's number before its head");
    }
  }

  private static int value(List<Lexeme> number) {
    return Integer.parseInt(number.get(1).text());
  }
}

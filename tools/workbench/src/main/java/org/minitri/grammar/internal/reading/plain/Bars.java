package org.minitri.grammar.internal.reading.plain;

import java.util.List;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;

/** Finds what a file puts between alternatives, and the bars that are terminals. */
final class Bars {
  /** A grammar has little more use than this for a slash as a terminal. */
  private static final int MAX_DIVISIONS = 2;

  private Bars() {}

  static void settle(
      List<RawRule> rules, NamesInRules vocabulary, boolean compact, ReadingLog log) {
    int rulesWithTwoBars = 0;
    int slashesOverBars = 0;
    Lexeme slash = null;
    for (RawRule rule : rules) {
      List<Lexeme> words = rule.words();
      rulesWithTwoBars += vocabulary.users("||").contains(rule.head().text()) ? 1 : 0;
      for (int i = 1; i + 1 < words.size(); i++) {
        Lexeme word = words.get(i);
        slashesOverBars += word.isOperator("/") ? 1 : word.isOperator("|") ? -1 : 0;
        slash = slash == null && word.isOperator("/") ? word : slash;
        if (word.isOperator("|")
            && words.get(i - 1).isOperator("|")
            && words.get(i + 1).isOperator("|")
            && !word.touches(words.get(i + 1))) {
          words.set(i, word.as(Kind.NAME)); // Nobody lists ε twice.
        } else if (word.isOperator("/")
            && separatesAlternatives(words.get(i + 1), vocabulary, compact)) {
          readAsBars(word, rules, log);
        }
      }
    }
    if (slash != null && slashesOverBars > MAX_DIVISIONS) {
      readAsBars(slash, rules, log);
    }
    Lexeme twoBars = vocabulary.undeclared.get("||");
    if (twoBars != null
        && !vocabulary.isSymbol("|")
        && !vocabulary.isSymbol("&&")
        && rulesWithTwoBars > 1) {
      readAsBars(twoBars, rules, log);
    }
  }

  /** Some slides have a slash, which shows before ε, or where there is no bar and no arithmetic. */
  private static boolean separatesAlternatives(
      Lexeme next, NamesInRules vocabulary, boolean compact) {
    return (next.kind() == Kind.NAME && EpsilonSpellings.canMean(next.text()))
        || (compact && !vocabulary.isSymbol("|") && !vocabulary.isSymbol("*"));
  }

  private static void readAsBars(Lexeme sign, List<RawRule> rules, ReadingLog log) {
    log.doubt("slash-for-bar", sign, "a bar", "put | between alternatives");
    for (RawRule rule : rules) {
      rule.words()
          .replaceAll(
              word ->
                  word.kind() == sign.kind() && word.text().equals(sign.text())
                      ? new Lexeme(Kind.OPERATOR, "|", word.span())
                      : word);
    }
  }
}

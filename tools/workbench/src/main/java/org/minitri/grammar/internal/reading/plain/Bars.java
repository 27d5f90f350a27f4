package org.minitri.grammar.internal.reading.plain;

import java.util.List;
import java.util.Set;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.source.Span;

/** Finds what a file puts between alternatives, and the bars that are terminals. */
final class Bars {
  /** A grammar has little more use than this for a slash as a terminal. */
  private static final int MAX_DIVISIONS = 2;

  /** A file that repeats so many heads or arrows gives each alternative a line of its own. */
  private static final int REPEATED_HEADS = 3;

  private final List<RawRule> rules;
  private final NamesInRules vocabulary;
  private final Set<Lexeme> arrowsAsBars;
  private final ReadingLog log;

  Bars(List<RawRule> rules, NamesInRules vocabulary, Set<Lexeme> arrowsAsBars, ReadingLog log) {
    this.rules = rules;
    this.vocabulary = vocabulary;
    this.arrowsAsBars = arrowsAsBars;
    this.log = log;
  }

  void settle(boolean compact) {
    int rulesWithTwoBars = 0;
    int slashesOverBars = 0;
    Lexeme slash = null;
    for (RawRule rule : rules) {
      List<Lexeme> words = rule.words();
      if (words.size() == 1 && words.get(0).isOperator("|")) {
        words.set(0, words.get(0).as(Kind.NAME)); // Nobody lists ε twice.
      }
      rulesWithTwoBars += vocabulary.users("||").contains(rule.head().text()) ? 1 : 0;
      for (int i = 1; i + 1 < words.size(); i++) {
        Lexeme word = words.get(i);
        slashesOverBars += word.isOperator("/") ? 1 : word.isOperator("|") ? -1 : 0;
        slash = slash == null && word.isOperator("/") ? word : slash;
        if (word.isOperator("|")
            && words.get(i - 1).isOperator("|")
            && words.get(i + 1).isOperator("|")
            && !word.touches(words.get(i + 1))) {
          words.set(i, word.as(Kind.NAME));
        } else if (word.isOperator("/") && separatesAlternatives(words.get(i + 1), compact)) {
          readAsBars(word);
        }
      }
    }
    if (slash != null && slashesOverBars > MAX_DIVISIONS) {
      readAsBars(slash);
    }
    boolean repeatsHeads =
        rules.size() - vocabulary.heads.size() + arrowsAsBars.size() >= REPEATED_HEADS;
    Lexeme twoBars = vocabulary.undeclared.get("||");
    // Beside &&, the "or" of the language has its rules too.
    boolean mayBeOr = vocabulary.isSymbol("&&") && (repeatsHeads || rulesWithTwoBars <= 2);
    if (twoBars != null && !vocabulary.isSymbol("|") && !mayBeOr && rulesWithTwoBars > 1) {
      readAsBars(twoBars);
    } else if (repeatsHeads) {
      readOddBarsAsTerminals();
    }
  }

  /** Who has no use for bars between alternatives may leave the operator {@code |} unquoted. */
  private void readOddBarsAsTerminals() {
    boolean spellsEmpty = vocabulary.hasSymbol(EmptyWords::isWordForEmpty);
    for (RawRule rule : rules) {
      for (int i = 0; i < rule.words().size(); i++) {
        if (isWrittenBar(rule.words().get(i)) && !isOddAsBar(rule, i, spellsEmpty)) {
          return;
        }
      }
    }
    for (RawRule rule : rules) {
      List<Lexeme> words = rule.words();
      for (int i = 0; i < words.size(); i++) {
        Lexeme bar = words.get(i);
        if (isWrittenBar(bar)) {
          Lexeme terminal =
              touchesEquals(words, i)
                  ? new Lexeme(
                      Kind.NAME,
                      "|=",
                      new Span(bar.span().start(), words.remove(i + 1).span().end()))
                  : bar.as(Kind.NAME);
          words.set(i, terminal);
          log.doubt(
              "bar-as-terminal",
              terminal,
              "a terminal, since no bar stands between alternatives",
              "give each alternative a line of its own");
        }
      }
    }
  }

  /** As a bar, it would cut {@code |=}, or leave a bare head, or an ε that is not spelt out. */
  private boolean isOddAsBar(RawRule rule, int at, boolean spellsEmpty) {
    List<Lexeme> words = rule.words();
    return touchesEquals(words, at)
        || (spellsEmpty && (at == 0 || arrowsAsBars.contains(words.get(at - 1))))
        || (spellsEmpty && at == words.size() - 1 && isWrittenBar(words.get(0)))
        || (at == 1 && words.get(0).isName(rule.head().text()));
  }

  private boolean isWrittenBar(Lexeme word) {
    return word.isOperator("|") && !arrowsAsBars.contains(word);
  }

  private static boolean touchesEquals(List<Lexeme> words, int bar) {
    return bar + 1 < words.size()
        && words.get(bar + 1).isOperator("=")
        && words.get(bar).touches(words.get(bar + 1))
        && (bar == 0 || !words.get(bar - 1).touches(words.get(bar)));
  }

  /** Some slides have a slash, which shows before ε, or where there is no bar and no arithmetic. */
  private boolean separatesAlternatives(Lexeme next, boolean compact) {
    return (next.kind() == Kind.NAME && EpsilonSpellings.canMean(next.text()))
        || (compact && !vocabulary.isSymbol("|") && !vocabulary.isSymbol("*"));
  }

  private void readAsBars(Lexeme sign) {
    log.doubt("slash-for-bar", sign, "a bar", "put | between alternatives");
    for (RawRule rule : rules) {
      List<Lexeme> words = rule.words();
      for (int i = 1; i < words.size(); i++) {
        Lexeme word = words.get(i);
        // One that starts an alternative is the operator of the same spelling.
        if (word.kind() == sign.kind()
            && word.text().equals(sign.text())
            && !words.get(i - 1).isOperator("|")) {
          words.set(i, new Lexeme(Kind.OPERATOR, "|", word.span()));
        }
      }
    }
  }
}

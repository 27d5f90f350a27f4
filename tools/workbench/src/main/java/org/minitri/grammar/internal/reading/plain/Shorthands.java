package org.minitri.grammar.internal.reading.plain;

import java.util.List;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.source.Span;

/** Rewrites as usual EBNF two forms of language handouts: {@code <else S>} and {@code x+,}. */
final class Shorthands {
  /** The item of a list is written twice, so a limit keeps nested lists from doubling a rule. */
  private static final int MAX_ITEM_LENGTH = 40;

  private Shorthands() {}

  /**
   * Reads angle brackets as options, if no head has them and some pair holds a keyword and a head.
   * Says whether it did.
   */
  static boolean expandOptions(List<RawRule> rules, NamesInRules vocabulary, ReadingLog log) {
    for (String head : vocabulary.heads) {
      if (head.startsWith("<")) {
        return false;
      }
    }
    for (Lexeme word : vocabulary.undeclared.values()) {
      if (isClause(word, vocabulary)) {
        log.doubt(
            "angle-option",
            "angle brackets are read as marking what is optional",
            word.span(),
            "write an option as ( ... )?, or give the name a rule");
        rules.forEach(rule -> expandOptions(rule.words()));
        return true;
      }
    }
    return false;
  }

  private static void expandOptions(List<Lexeme> words) {
    List<Lexeme> written = List.copyOf(words);
    words.clear();
    int opener = -1;
    for (Lexeme word : written) {
      if (isInAngles(word)) {
        words.add(operator("(", word.span().start()));
        words.addAll(wordsWithin(word));
        closeOption(words, word);
      } else if (word.isOperator(">") && opener >= 0) {
        words.set(opener, operator("(", words.get(opener).span().start()));
        closeOption(words, word);
        opener = -1;
      } else {
        opener = word.isOperator("<") ? words.size() : word.isOperator("|") ? -1 : opener;
        words.add(word);
      }
    }
  }

  /** The signs stand before the {@code >}, so that they touch no symbol that follows it. */
  private static void closeOption(List<Lexeme> words, Lexeme last) {
    words.add(operator(")", last.span().end() - 1));
    words.add(operator("?", last.span().end() - 1));
  }

  private static boolean isClause(Lexeme word, NamesInRules vocabulary) {
    List<Lexeme> parts = isInAngles(word) ? wordsWithin(word) : List.of();
    return parts.size() > 1
        && Keywords.isUsual(parts.get(0).text())
        && vocabulary.isHead(parts.get(parts.size() - 1));
  }

  private static boolean isInAngles(Lexeme word) {
    return word.kind() == Kind.NAME && word.text().startsWith("<") && word.text().endsWith(">");
  }

  private static List<Lexeme> wordsWithin(Lexeme name) {
    return Pattern.compile("[^<> ]++")
        .matcher(name.text())
        .results()
        .map(part -> name.part(part.start(), part.end()))
        .toList();
  }

  /** Reads {@code x+,} as {@code x (, x)*} where nothing that a comma could lead to follows it. */
  static void expandLists(List<RawRule> rules, ReadingLog log) {
    for (RawRule rule : rules) {
      List<Lexeme> written = List.copyOf(rule.words());
      List<Lexeme> words = rule.words();
      words.clear();
      for (int i = 0; i < written.size(); i++) {
        Lexeme word = written.get(i);
        words.add(word);
        if (i > 1
            && word.isName(",")
            && written.get(i - 1).isOperator("+")
            && (i + 1 == written.size() || endsList(written.get(i + 1)))) {
          expandLastList(words, word, log);
        }
      }
    }
  }

  private static boolean endsList(Lexeme next) {
    return next.nesting() < 0 || List.of("|", ")", ";").contains(next.text());
  }

  /** Replaces the {@code +} and the comma that end the words. */
  private static void expandLastList(List<Lexeme> words, Lexeme comma, ReadingLog log) {
    int plus = words.size() - 2;
    int start = plus - 1;
    int depth = words.get(start).nesting();
    while (depth < 0 && start > 0 && plus - start < MAX_ITEM_LENGTH) {
      start--;
      depth += words.get(start).nesting();
    }
    if (depth != 0 || (start == plus - 1 && words.get(start).kind() == Kind.OPERATOR)) {
      log.doubt("maybe-list", comma, "a terminal after the loop", "write a list as x (\",\" x)*");
      return;
    }
    log.note("x+, is read as one or more x with commas between them.");
    List<Lexeme> item = List.copyOf(words.subList(start, plus));
    words.set(plus, operator("(", comma.span().start()));
    item.forEach(word -> words.add(new Lexeme(word.kind(), word.text(), comma.span())));
    words.add(operator(")", comma.span().end()));
    words.add(operator("*", comma.span().end()));
  }

  private static Lexeme operator(String sign, int place) {
    return new Lexeme(Kind.OPERATOR, sign, new Span(place, place));
  }
}

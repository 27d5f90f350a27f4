package org.minitri.grammar.internal.reading.plain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.RuleParser;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Span;

/** Settles what single words stand for, where the rest of the file shows that it is not plain. */
final class WordMeanings {
  private WordMeanings() {}

  /**
   * Cuts {@code E-T} and {@code E.id}, and gives {@code <term>} the rule that {@code term} heads.
   */
  static void resolveHeads(List<RawRule> rules, NamesInRules vocabulary, ReadingLog log) {
    Map<String, List<Lexeme>> resolved = new HashMap<>();
    for (Lexeme word : vocabulary.undeclared.values()) {
      String name = word.text();
      if (name.startsWith("<")
          && name.endsWith(">")
          && name.length() > 2
          && vocabulary.heads.contains(name.substring(1, name.length() - 1))) {
        resolved.put(name, List.of(word.part(1, name.length() - 1)));
        log.note("A name in angle brackets is read as the rule of that name without them.");
      } else if (name.endsWith(">") && vocabulary.heads.contains(name.replace(">", " >"))) {
        resolved.put(name, List.of(new Lexeme(Kind.NAME, name.replace(">", " >"), word.span())));
      } else if (name.length() > 1
          && !name.startsWith("<")
          && (name.contains(".") || name.contains("-"))) {
        List<Lexeme> parts =
            Pattern.compile("[^.-]++|.")
                .matcher(name)
                .results()
                .map(part -> word.part(part.start(), part.end()))
                .toList();
        boolean difference =
            parts.size() == 3 && vocabulary.isHead(parts.get(0)) && vocabulary.isHead(parts.get(2));
        if (name.contains("-") ? difference : parts.stream().anyMatch(vocabulary::isHead)) {
          resolved.put(name, parts);
          log.note(name + " is read as " + parts.stream().map(Lexeme::text).collect(joining(" ")));
        }
      }
    }
    if (!resolved.isEmpty()) {
      rules.forEach(rule -> substitute(rule.words(), resolved));
    }
  }

  private static void substitute(List<Lexeme> words, Map<String, List<Lexeme>> resolved) {
    List<Lexeme> written = List.copyOf(words);
    words.clear();
    for (Lexeme word : written) {
      List<Lexeme> parts = word.kind() == Kind.NAME ? resolved.get(word.text()) : null;
      words.addAll(
          parts == null
              ? List.of(word)
              : parts.stream()
                  .map(part -> new Lexeme(Kind.NAME, part.text(), word.span()))
                  .toList());
    }
  }

  /** Reads {@code <term} as {@code <term>}, if that name stands elsewhere in the file. */
  static void closeAngleBrackets(List<RawRule> rules, NamesInRules vocabulary, ReadingLog log) {
    for (RawRule rule : rules) {
      List<Lexeme> words = rule.words();
      for (int i = 0; i + 1 < words.size(); i++) {
        Lexeme name = words.get(i + 1);
        if (words.get(i).isOperator("<")
            && name.kind() == Kind.NAME
            && words.get(i).touches(name)
            && vocabulary.isSymbol("<" + name.text() + ">")) {
          Span span = new Span(words.remove(i).span().start(), name.span().end());
          words.set(i, new Lexeme(Kind.NAME, "<" + name.text() + ">", span));
          log.doubt(
              "unclosed-name",
              "<" + name.text() + " is read as " + words.get(i).text(),
              span,
              "add the >, or quote the < if it is a terminal");
        }
      }
    }
  }

  /** A sign that starts every rule is the rest of an unusual arrow, such as {@code =::}. */
  static void removeRestOfArrow(List<RawRule> rules, ReadingLog log) {
    if (rules.size() < 3 || rules.get(0).words().isEmpty()) {
      return;
    }
    Lexeme sign = rules.get(0).words().get(0);
    if (sign.text().matches("[-:=>~.]+")
        && rules.stream()
            .allMatch(
                rule -> !rule.words().isEmpty() && rule.words().get(0).isOperator(sign.text()))) {
      log.doubt("unusual-arrow", sign, "a part of the arrow", "write -> or ::= for the arrow");
      rules.forEach(rule -> rule.words().remove(0));
    }
  }

  /** {@code ()} is one terminal in a language that has no brackets of that kind otherwise. */
  static void joinEmptyBrackets(List<RawRule> rules) {
    for (Map.Entry<String, String> pair : RuleParser.BRACKETS.entrySet()) {
      boolean onlyEmpty = true;
      boolean any = false;
      for (RawRule rule : rules) {
        List<Lexeme> words = rule.words();
        for (int i = 0; i < words.size(); i++) {
          if (words.get(i).isName(pair.getKey())) {
            any = true;
            onlyEmpty &=
                i + 1 < words.size()
                    && words.get(i + 1).isName(pair.getValue())
                    && words.get(i).touches(words.get(i + 1))
                    && (i == 0 || !words.get(i - 1).touches(words.get(i)));
          }
        }
      }
      if (any && onlyEmpty) {
        rules.forEach(rule -> joinPairs(rule.words(), pair.getKey()));
      }
    }
  }

  private static void joinPairs(List<Lexeme> words, String opener) {
    for (int i = words.size() - 2; i >= 0; i--) {
      if (words.get(i).isName(opener)) {
        Lexeme closer = words.remove(i + 1);
        words.set(
            i,
            new Lexeme(
                Kind.NAME,
                opener + closer.text(),
                new Span(words.get(i).span().start(), closer.span().end())));
      }
    }
  }

  /** In {@code while -> while ( e ) s} the rule could never end, so its first word is a keyword. */
  static void keywordsSpeltLikeRules(List<RawRule> rules, ReadingLog log) {
    Set<String> canEnd = new HashSet<>();
    for (RawRule rule : rules) {
      List<Integer> starts = startsOfAlternatives(rule);
      for (int start : starts) {
        if (start == rule.words().size() || !rule.words().get(start).isName(rule.head().text())) {
          canEnd.add(rule.head().text());
        }
      }
    }
    for (RawRule rule : rules) {
      if (!canEnd.contains(rule.head().text()) && Keywords.isUsual(rule.head().text())) {
        log.doubt(
            "keyword-is-head",
            rule.head().text() + " is probably meant as a keyword here, and is read as one",
            rule.words().get(0).span(),
            "write "
                + Quotes.quote(rule.head().text())
                + " for the keyword, or give the rule another name");
        startsOfAlternatives(rule)
            .forEach(start -> rule.words().set(start, rule.words().get(start).as(Kind.QUOTED)));
      }
    }
  }

  private static List<Integer> startsOfAlternatives(RawRule rule) {
    List<Integer> starts = new ArrayList<>(List.of(0));
    int depth = 0;
    for (int i = 0; i < rule.words().size(); i++) {
      Lexeme word = rule.words().get(i);
      depth += word.nesting();
      if (depth == 0 && word.isOperator("|")) {
        starts.add(i + 1);
      }
    }
    return starts;
  }

  /** {@code $$} ends the input in some books. Where a symbol follows it, it is a terminal. */
  static void endMarker(List<RawRule> rules, NamesInRules vocabulary) {
    if (vocabulary.undeclared.containsKey("$$")
        && !vocabulary.isSymbol("$")
        && rules.stream().allMatch(rule -> onlyEndsAlternatives("$$", rule.words()))) {
      rules.forEach(
          rule ->
              rule.words()
                  .replaceAll(
                      word -> word.isName("$$") ? new Lexeme(Kind.NAME, "$", word.span()) : word));
    }
  }

  private static boolean onlyEndsAlternatives(String name, List<Lexeme> words) {
    return IntStream.range(1, words.size())
        .allMatch(i -> !words.get(i - 1).isName(name) || words.get(i).isOperator("|"));
  }

  /** Doubts the terminals that are likelier to be notation that was not understood. */
  static void doubtStrayNotation(NamesInRules vocabulary, String mainArrow, ReadingLog log) {
    for (Lexeme word : vocabulary.undeclared.values()) {
      String name = word.text();
      if (Character.isLetterOrDigit(name.charAt(0))) {
        continue;
      }
      if (name.contains("...") || name.equals("…")) {
        log.doubt("ellipsis", word, "one terminal", "list every alternative");
      } else if (name.equals("\"") || name.equals("“") || name.equals("‘")) {
        log.doubt("unclosed-quote", word, "a terminal", "close the quote");
      } else if (name.equals("::=") || (name.equals(mainArrow) && !":=".contains(name))) {
        log.doubt("arrow-in-rule", word, "a terminal", "start each rule on a line of its own");
      }
    }
  }
}

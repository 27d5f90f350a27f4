package org.minitri.grammar.internal.reading.generators;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.RuleParser;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reading.rules.RuleExpressions;
import org.minitri.grammar.internal.reading.tokens.CharacterSets;
import org.minitri.grammar.internal.reading.tokens.RulePatterns;
import org.minitri.grammar.internal.reading.tokens.TokenRules;

/** Turns ANTLR's lexer rules into {@code %token} and {@code %comment} directives. */
final class AntlrTokens {
  private final CharacterSets sets;
  private final List<RawRule> rules = new ArrayList<>();
  private final List<WrittenDirective> comments = new ArrayList<>();

  /** For a literal, the token whose whole rule it is. */
  private final Map<String, String> names = new HashMap<>();

  AntlrTokens(CharacterSets sets) {
    this.sets = sets;
  }

  /** In ANTLR's classes, a ^ is an ordinary character. */
  static String ofClass(String text) {
    return CharacterSets.ofClass(text.replaceFirst("^\\[\\^", "[\\\\^"));
  }

  static boolean endsLazyLoop(List<Lexeme> words, int at) {
    return at > 0
        && at < words.size()
        && words.get(at).isOperator("?")
        && words.get(at - 1).kind() == Kind.OPERATOR
        && "*+?".contains(words.get(at - 1).text());
  }

  Optional<String> nameOf(String literal) {
    return Optional.ofNullable(names.get(literal));
  }

  /** Adds a rule. Of those that are skipped, one that starts with a mark is a comment. */
  void add(RawRule rule, boolean skipped) {
    List<Lexeme> words = rule.words();
    if (words.size() == 1 && words.get(0).kind() == Kind.QUOTED) {
      names.putIfAbsent(words.get(0).text(), rule.head().text());
    }
    if (skipped && words.size() > 2 && isMark(words.get(0))) {
      List<Lexeme> marks =
          isMark(rule.last()) ? List.of(words.get(0), rule.last()) : words.subList(0, 1);
      comments.add(new WrittenDirective("comment", marks, rule.span()));
    }
    rules.add(rule.with(withSets(words)));
  }

  private static boolean isMark(Lexeme word) {
    return word.kind() == Kind.QUOTED && word.text().matches("[\\p{Punct}&&[^\\\\]]+");
  }

  /** Returns the words with each range, complement and wildcard as a set. */
  private List<Lexeme> withSets(List<Lexeme> words) {
    List<Lexeme> ranged = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean range = i + 2 < words.size() && words.get(i + 1).isOperator("..");
      ranged.add(
          range
              ? set(
                  "[" + CharacterSets.ofRange(words.get(i).text(), words.get(i + 2).text()) + "]",
                  words.get(i))
              : words.get(i));
      i += range ? 2 : 0;
    }
    List<Lexeme> result = new ArrayList<>();
    for (int i = 0; i < ranged.size(); i++) {
      Lexeme word = ranged.get(i);
      if (word.isOperator("~") && i + 1 < ranged.size()) {
        int end = i + 1;
        while (ranged.get(i + 1).isOperator("(")
            && end + 1 < ranged.size()
            && !ranged.get(end).isOperator(")")) {
          end++;
        }
        result.add(complement(ranged.subList(i + 1, end + 1), word));
        i = end;
      } else if (word.isOperator(".")) {
        result.add(wildcard(ranged, i));
      } else if (!endsLazyLoop(ranged, i)) {
        result.add(word);
      }
    }
    return result;
  }

  /**
   * A loop that is not greedy stops at the character after it. Other such loops have no pattern.
   */
  private Lexeme wildcard(List<Lexeme> words, int at) {
    int loop = at + 1 < words.size() && words.get(at + 1).isOperator(")") ? at + 2 : at + 1;
    if (!endsLazyLoop(words, loop + 1)) {
      return set(".", words.get(at));
    }
    return complement(words.subList(loop + 2, Math.min(loop + 3, words.size())), words.get(at));
  }

  private Lexeme complement(List<Lexeme> members, Lexeme place) {
    StringBuilder excluded = new StringBuilder();
    for (Lexeme member : members) {
      String pattern = member.kind() == Kind.PATTERN ? sets.pattern(member.text()).orElse("") : "";
      if (member.kind() == Kind.QUOTED && member.text().matches(".|\\\\.|\\\\u.{4}")) {
        excluded.append(CharacterSets.ofLiteral(member.text()));
      } else if (pattern.matches("\\[[^^].*]")) {
        excluded.append(pattern, 1, pattern.length() - 1);
      } else if (member.kind() != Kind.OPERATOR) {
        return sets.addProse("~", place.span());
      }
    }
    return excluded.isEmpty()
        ? sets.addProse("~", place.span())
        : set("[^" + excluded + "]", place);
  }

  private Lexeme set(String pattern, Lexeme place) {
    return sets.add(pattern, pattern, place.span());
  }

  /**
   * Returns the comments, and the tokens that the parser's rules use. A faulty rule has no pattern.
   */
  List<WrittenDirective> directives(List<RawRule> parserRules) {
    Set<String> used =
        parserRules.stream()
            .flatMap(rule -> rule.words().stream())
            .filter(word -> word.kind() == Kind.NAME)
            .map(Lexeme::text)
            .collect(toSet());
    Map<String, List<Expression>> parsed =
        RuleExpressions.byHead(RuleParser.parse(rules, new ArrayList<>()));
    RulePatterns patterns = new RulePatterns(parsed, sets);
    List<WrittenDirective> directives = new ArrayList<>(comments);
    for (RawRule rule : rules) {
      String name = rule.head().text();
      if (used.contains(name)) {
        directives.add(
            TokenRules.directive(
                name,
                parsed.containsKey(name) ? patterns.pattern(name) : Optional.empty(),
                rule.span()));
      }
    }
    return directives;
  }
}

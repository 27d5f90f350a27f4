package org.minitri.grammar.internal.reading.tokens;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.rules.RuleExpressions;
import org.minitri.grammar.internal.reading.tokens.RulePatterns.Regex;
import org.minitri.grammar.internal.reading.tokens.RulePatterns.Trait;
import org.minitri.grammar.internal.wording.Wording;
import org.minitri.source.Span;

/** Takes the rules that describe characters out of the syntax, and makes them {@code %token}s. */
public final class TokenRules {
  private static final Pattern TOKEN_NAME =
      Pattern.compile(
          "(?i)(?:un)?(?:signed)?(?:id|ident\\p{L}{0,9}(?<!list|s)|num|numb?er[oa]?l?|int|integer|real|float|double|decimal|hex"
              + "|str|string|char|character|comment|digit|letter|whitespace)"
              + "(?:lit|literal|const|constant|num|number|val|value)?");

  private TokenRules() {}

  public static boolean isNamedLikeToken(String head) {
    return TOKEN_NAME.matcher(head.replaceAll("[<>_ -]", "")).matches();
  }

  /**
   * Returns the grammar with its token rules as directives. A grammar that has neither a set nor a
   * keyword is all about characters, and stays as it is.
   */
  public static WrittenGrammar extract(WrittenGrammar written, CharacterSets sets, ReadingLog log) {
    WrittenGrammar grammar = Lexicon.withoutRunOfTokens(written, log);
    Map<String, List<Expression>> rules = RuleExpressions.byHead(grammar.definitions());
    boolean hasKeywords =
        rules.values().stream()
            .flatMap(rule -> RuleExpressions.names(rule).stream())
            .anyMatch(
                name ->
                    (name.quoted() || !rules.containsKey(name.name()))
                        && name.name().length() > 1
                        && name.name().chars().allMatch(Character::isLetter));
    if (sets.isEmpty() && !hasKeywords) {
      return grammar;
    }
    RulePatterns patterns = new RulePatterns(rules, sets);
    Set<String> lexical = lexicalRules(grammar, rules, patterns);
    List<Definition> syntax =
        grammar.definitions().stream()
            .filter(rule -> !lexical.contains(rule.head().name()))
            .toList();
    List<WrittenDirective> directives = new ArrayList<>(grammar.directives());
    Map<String, Name> used = new LinkedHashMap<>();
    syntax.forEach(
        rule ->
            RuleExpressions.names(rule.alternatives()).stream()
                .filter(name -> !name.quoted())
                .forEach(name -> used.putIfAbsent(name.name(), name)));
    for (String token : lexical) {
      Name use = used.get(token);
      if (use != null) {
        directives.add(
            directive(
                token,
                patterns.rule(token).is(Trait.USES_SET) || isOperator(token)
                    ? patterns.pattern(token)
                    : Optional.empty(),
                use.span()));
      }
    }
    used.values().stream()
        .filter(sets::contains)
        .forEach(
            set -> directives.add(directive(set.name(), sets.pattern(set.name()), set.span())));
    if (!lexical.isEmpty()) {
      log.note(
          "These rules describe characters, so they define tokens and are not analysed: "
              + Wording.abridge(List.copyOf(lexical), ", ")
              + ".");
      log.dismiss(
          grammar.definitions().stream()
              .filter(rule -> lexical.contains(rule.head().name()))
              .map(Definition::span)
              .toList());
    }
    return grammar.with(syntax, directives);
  }

  /** Returns the tokens, and the rules that only tokens use, in source order. */
  private static Set<String> lexicalRules(
      WrittenGrammar grammar, Map<String, List<Expression>> rules, RulePatterns patterns) {
    Set<String> tokens =
        rules.keySet().stream().filter(head -> isToken(head, patterns.rule(head))).collect(toSet());
    grammar
        .directives("start")
        .forEach(start -> start.words().forEach(word -> tokens.remove(word.text())));
    Set<String> parts = new HashSet<>(RuleExpressions.reachable(tokens, rules));
    parts.addAll(RuleExpressions.reachable(Lexicon.unusedParts(rules), rules));
    List<String> roots = rules.keySet().stream().filter(head -> !parts.contains(head)).toList();
    if (roots.isEmpty()) { // A grammar of numbers or names has nothing else to analyse.
      Set<String> used = RuleExpressions.usedByOthers(rules);
      roots =
          rules.keySet().stream().sorted(Comparator.comparing(used::contains)).limit(1).toList();
      roots.forEach(tokens::remove);
    }
    Map<String, List<Expression>> syntax = new HashMap<>(rules);
    syntax.keySet().removeAll(tokens);
    Set<String> lexical = new LinkedHashSet<>(rules.keySet());
    lexical.removeAll(RuleExpressions.reachable(roots, syntax));
    return lexical;
  }

  /** One letter or digit that is listed in full, as in {@code digit -> 0 | 1 | 2}, is no token. */
  private static boolean isToken(String head, Regex regex) {
    if (regex.is(Trait.NOT_REGULAR) || regex.is(Trait.NULLABLE)) {
      return false;
    }
    if (!regex.is(Trait.USES_SET)) { // As in id -> l {l | d}.
      return regex.is(Trait.REPEATS)
          && (isOperator(head)
              ? !regex.is(Trait.UNKNOWN) && !regex.text().matches(".*\\p{L}.*")
              : isNamedLikeToken(head)
                  && (!regex.is(Trait.PHRASE) || head.matches("(?i)<?comment>?")));
    }
    boolean spells = regex.is(Trait.SPELLS) && !(regex.is(Trait.PHRASE) && regex.is(Trait.LONG));
    return spells || ((regex.is(Trait.LONG) || regex.is(Trait.SPELLS)) && isNamedLikeToken(head));
  }

  /** In Triangle, an operator is a run of signs. */
  private static boolean isOperator(String head) {
    return head.matches("(?i)<?operator>?");
  }

  /** Returns {@code %token Name = /pattern/}, or {@code %token Name}. */
  public static WrittenDirective directive(String name, Optional<String> pattern, Span span) {
    List<Lexeme> words = new ArrayList<>(List.of(new Lexeme(Kind.NAME, name, span)));
    pattern.ifPresent(
        text ->
            words.addAll(
                List.of(
                    new Lexeme(Kind.OPERATOR, "=", span), new Lexeme(Kind.PATTERN, text, span))));
    return new WrittenDirective("token", words, span);
  }
}

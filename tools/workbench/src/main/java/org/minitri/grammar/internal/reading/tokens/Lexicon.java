package org.minitri.grammar.internal.reading.tokens;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.rules.RuleExpressions;

/**
 * The rules with which books describe the scanner's work, beside the syntax: {@code Program ::=
 * (Token | Comment | Blank)*}, and a rule for each of those three.
 */
final class Lexicon {
  private Lexicon() {}

  /** Leaves out the rule that calls a program a run of tokens, if there is a syntax besides. */
  static WrittenGrammar withoutRunOfTokens(WrittenGrammar grammar, ReadingLog log) {
    Map<String, List<Expression>> rules = RuleExpressions.byHead(grammar.definitions());
    for (Definition rule : grammar.definitions()) {
      List<String> names =
          RuleExpressions.names(rule.alternatives()).stream().map(Name::name).toList();
      if (names.size() > 1
          && names.stream().allMatch(name -> isPart(name) && rules.containsKey(name))) {
        Set<String> lexicon = RuleExpressions.reachable(names, rules);
        String head = rule.head().name();
        boolean isUsed = RuleExpressions.usedByOthers(rules).contains(head);
        if (!isUsed && !lexicon.contains(head) && lexicon.size() + 1 < rules.size()) {
          log.note("Left out, as the scanner's work: " + log.lines(List.of(rule.span())) + ".");
          return grammar.with(
              grammar.definitions().stream().filter(other -> !other.equals(rule)).toList(),
              grammar.directives());
        }
        break;
      }
    }
    return grammar;
  }

  /** Returns the rules for tokens, comments and blanks that the syntax has no use for. */
  static Set<String> unusedParts(Map<String, List<Expression>> rules) {
    Set<String> used = RuleExpressions.usedByOthers(rules);
    return rules.keySet().stream()
        .skip(1)
        .filter(head -> isPart(head) && !used.contains(head))
        .collect(toSet());
  }

  private static boolean isPart(String name) {
    return name.length() > 4 && name.matches("(?i)<?(?:token|comment|blank|separator)>?");
  }
}

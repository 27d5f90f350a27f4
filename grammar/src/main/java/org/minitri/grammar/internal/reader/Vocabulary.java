package org.minitri.grammar.internal.reader;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;

/** The names in a grammar's rules, for the checks that look for a misreading. */
final class Vocabulary {
  final Set<String> heads = new LinkedHashSet<>();
  final Set<String> terminals = new HashSet<>();
  final Set<String> quoted = new HashSet<>();

  /** The words that are a whole alternative somewhere. */
  final Set<String> alone = new HashSet<>();

  /** The first use of each name that is a terminal only because it has no rule. */
  final Map<String, Lexeme> undeclared = new LinkedHashMap<>();

  /** For each name, the heads of the rules that use it. */
  private final Map<String, Set<String>> users = new HashMap<>();

  Vocabulary(List<RawStatement> rules, List<RawStatement> directives) {
    rules.forEach(rule -> heads.add(rule.head().text()));
    for (RawStatement rule : rules) {
      rule.words().forEach(word -> add(word, rule.head().text()));
      for (int i = 0; i < rule.words().size(); i++) {
        if (rule.isAlone(i)) {
          alone.add(rule.words().get(i).text());
        }
      }
    }
    quoted.forEach(undeclared::remove);
    for (RawStatement directive : directives) {
      if (directive.head().isName("token")) {
        directive.words().forEach(word -> undeclared.remove(word.text()));
      }
    }
  }

  private void add(Lexeme word, String head) {
    String name = word.text();
    if (word.kind() == Lexeme.Kind.QUOTED) {
      quoted.add(name);
      terminals.add(name);
    } else if (word.kind() == Lexeme.Kind.NAME) {
      users.computeIfAbsent(name, unused -> new HashSet<>()).add(head);
      if (!heads.contains(name) && !EpsilonSpellings.canMean(name)) {
        terminals.add(name);
        undeclared.putIfAbsent(name, word);
      }
    }
  }

  boolean isSymbol(String name) {
    return heads.contains(name) || terminals.contains(name);
  }

  Set<String> users(String name) {
    return users.getOrDefault(name, Set.of());
  }
}

package org.minitri.grammar.internal.reading.plain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;

/** The names in a grammar's rules, and where they are used. */
final class NamesInRules {
  final Set<String> heads = new LinkedHashSet<>();
  final Set<String> quoted = new HashSet<>();

  /** The names that a directive says are terminals. */
  final Set<String> declared = new HashSet<>();

  /** The first use of each name that is a terminal only because it has no rule. */
  final Map<String, Lexeme> undeclared = new LinkedHashMap<>();

  /** The names that start an alternative of their namesake: {@code <print> ::= print <list>}. */
  final Set<String> leadingKeywords = new HashSet<>();

  private final Set<String> words = new HashSet<>();

  /** For each name, the heads of the rules that use it. */
  private final Map<String, Set<String>> users = new HashMap<>();

  NamesInRules(List<RawRule> rules, List<WrittenDirective> directives) {
    for (RawRule rule : rules) {
      heads.add(rule.head().text());
    }
    for (WrittenDirective line : directives) {
      if (List.of("token", "left", "right", "nonassoc").contains(line.name())) {
        line.words().forEach(word -> declared.add(word.text()));
      }
    }
    for (RawRule rule : rules) {
      boolean leads = true;
      for (Lexeme word : rule.words()) {
        add(word, rule.head().text());
        if (leads && rule.head().text().equals("<" + word.text() + ">")) {
          leadingKeywords.add(word.text());
        }
        leads = word.isOperator("|");
      }
    }
    undeclared.keySet().removeAll(quoted);
  }

  private void add(Lexeme word, String head) {
    String name = word.text();
    words.add(name);
    if (word.kind() == Kind.QUOTED) {
      quoted.add(name);
    } else if (word.kind() == Kind.NAME) {
      users.putIfAbsent(name, new HashSet<>());
      users(name).add(head);
      if (!heads.contains(name) && !declared.contains(name) && !EpsilonSpellings.canMean(name)) {
        undeclared.putIfAbsent(name, word);
      }
    }
  }

  boolean isSymbol(String name) {
    return heads.contains(name) || words.contains(name);
  }

  boolean hasSymbol(Predicate<String> test) {
    return words.stream().anyMatch(test);
  }

  boolean isHead(Lexeme word) {
    return word.kind() == Kind.NAME && heads.contains(word.text());
  }

  /** Says whether a rule other than the first is used by none. */
  boolean isUnusedHead(String name) {
    return heads.contains(name) && users(name).isEmpty() && !name.equals(heads.iterator().next());
  }

  /** Says whether the heads are capitals, perhaps with a prime or a digit, as in exercises. */
  boolean headsAreLetters() {
    for (String head : heads) {
      for (int i = 0; i < head.length(); i++) {
        char c = head.charAt(i);
        if (i == 0 ? !Character.isUpperCase(c) : c != '\'' && !Character.isDigit(c)) {
          return false;
        }
      }
    }
    return true;
  }

  boolean hasLongTerminal() {
    for (String name : undeclared.keySet()) {
      if (name.length() > 1 && !name.equals("id") && !name.equals("num")) {
        return true;
      }
    }
    return false;
  }

  Set<String> users(String name) {
    return users.getOrDefault(name, Set.of());
  }
}

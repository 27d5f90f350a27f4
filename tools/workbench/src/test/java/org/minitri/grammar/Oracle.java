package org.minitri.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.internal.algorithm.Lists;

/** The sentences of a grammar, computed in the most obvious way. */
public final class Oracle {
  private Oracle() {}

  public static Set<List<String>> sentences(Grammar grammar, int maxLength) {
    Map<Symbol, Set<List<String>>> strings = new HashMap<>();
    grammar.terminals().forEach(token -> strings.put(token, Set.of(List.of(token.name()))));
    strings.put(grammar.endMarker(), Set.of(List.of()));
    grammar.nonterminals().forEach(head -> strings.put(head, new HashSet<>()));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Production production : grammar.productions()) {
        Set<List<String>> prefixes = Set.of(List.of());
        for (Symbol symbol : production.body()) {
          prefixes = concatenate(prefixes, strings.get(symbol), maxLength);
        }
        grew |= strings.get(production.head()).addAll(prefixes);
      }
    }
    return strings.get(grammar.start());
  }

  private static Set<List<String>> concatenate(
      Set<List<String>> left, Set<List<String>> right, int maxLength) {
    Set<List<String>> result = new HashSet<>();
    for (List<String> a : left) {
      for (List<String> b : right) {
        if (a.size() + b.size() <= maxLength) {
          result.add(Lists.concat(a, b));
        }
      }
    }
    return result;
  }

  /** Returns every string over some tokens, the shortest first. */
  public static List<List<String>> allStrings(List<String> tokens, int maxLength) {
    List<List<String>> strings = new ArrayList<>(List.of(List.of()));
    for (int i = 0; strings.get(i).size() < maxLength; i++) {
      for (String token : tokens) {
        strings.add(Lists.concat(strings.get(i), List.of(token)));
      }
    }
    return strings;
  }
}

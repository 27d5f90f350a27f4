package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.minitri.grammar.internal.spelling.GeneratedNames;

/** Names new nonterminals after the user's own that they stem from, and lists them beside it. */
final class NonterminalFamilies {
  /** For each nonterminal that there has ever been, the first of its family. */
  private final Map<NamedSymbol, NamedSymbol> origins = new LinkedHashMap<>();

  private final Map<NamedSymbol, Integer> offspring = new HashMap<>();
  private final Predicate<String> isTerminal;

  NonterminalFamilies(Predicate<String> isTerminal) {
    this.isTerminal = isTerminal;
  }

  NonterminalFamilies(NonterminalFamilies other) {
    this(other.isTerminal);
    origins.putAll(other.origins);
    offspring.putAll(other.offspring);
  }

  int size() {
    return origins.size();
  }

  /** Returns all nonterminals, family by family. */
  Stream<NamedSymbol> inOrder() {
    Map<NamedSymbol, List<NamedSymbol>> families = new LinkedHashMap<>();
    origins.forEach(
        (head, origin) -> families.computeIfAbsent(origin, unused -> new ArrayList<>()).add(head));
    return families.values().stream().flatMap(List::stream);
  }

  void add(NamedSymbol head, NamedSymbol origin) {
    origins.put(head, origin);
  }

  /** Adds a relative of A. The first few have primes, as in A'', and later ones numbers: A_4. */
  NamedSymbol addRelative(NamedSymbol parent, int maxPrimes) {
    NamedSymbol origin = origins.getOrDefault(parent, parent);
    String name;
    do {
      int number = offspring.merge(origin, 1, Integer::sum);
      name =
          GeneratedNames.withSuffix(
              origin.name(), number <= maxPrimes ? "'".repeat(number) : "_" + number);
    } while (isTaken(name));
    NamedSymbol head = NamedSymbol.nonterminal(name);
    add(head, origin);
    return head;
  }

  /** Starts a family at the end, with a head that is named as wished or nearly so. */
  NamedSymbol addFamily(String wish) {
    String name = wish;
    for (int number = 2; isTaken(name); number++) {
      name = GeneratedNames.withSuffix(wish, "_" + number);
    }
    NamedSymbol head = NamedSymbol.nonterminal(name);
    add(head, head);
    return head;
  }

  /** Starts a family right after that of another nonterminal. */
  NamedSymbol addFamilyAfter(NamedSymbol before, String wish) {
    Map<NamedSymbol, NamedSymbol> earlier = new LinkedHashMap<>(origins);
    NamedSymbol head = addFamily(wish);
    origins.clear();
    earlier.forEach(
        (symbol, origin) -> {
          add(symbol, origin);
          if (symbol.equals(before)) {
            add(head, head);
          }
        });
    return head;
  }

  private boolean isTaken(String name) {
    return origins.containsKey(NamedSymbol.nonterminal(name)) || isTerminal.test(name);
  }
}

package org.minitri.grammar.internal.scanning;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.language.UsualPatterns;

/** Tells the terminals that stand for many spellings, as {@code id} does, from the keywords. */
final class GuessedPatterns {
  /** In one grammar {@code int} is a number, and in the next the name of a type. */
  private static final Set<String> ALSO_KEYWORDS =
      Set.of(
          ("int integer real float double decimal str string text char character number numeric"
                  + " name variable constant literal")
              .split(" ", -1));

  private GuessedPatterns() {}

  /**
   * Returns the usual patterns of some terminals, the narrowest first, so that it wins a tie. A
   * second terminal for one pattern is put in {@code synonyms}, with the first.
   */
  static Map<String, String> of(
      Grammar grammar, List<Terminal> candidates, Map<String, String> synonyms) {
    Set<Symbol> typeNames = usedAsTypeNames(grammar);
    Map<String, String> terminalByPattern = new LinkedHashMap<>();
    for (Terminal terminal : sorted(candidates, GuessedPatterns::mayBeKeyword)) {
      String pattern = UsualPatterns.of(terminal.name()).orElse(null);
      boolean hasNumbers = terminalByPattern.containsKey(UsualPatterns.NUMBER);
      boolean keyword =
          mayBeKeyword(terminal)
              && (terminal.isQuoted() || !UsualPatterns.NAME.equals(pattern))
              && (typeNames.contains(terminal)
                  || (hasNumbers && UsualPatterns.INTEGER.equals(pattern)));
      if (pattern != null && !keyword) {
        String first = terminalByPattern.putIfAbsent(pattern, terminal.name());
        if (first != null && (!mayBeKeyword(terminal) || stem(terminal).equals("number"))) {
          synonyms.put(terminal.name(), first);
        }
      }
    }
    for (Terminal terminal : candidates) {
      if (stem(terminal).equals("var")) { // A keyword only in a language that has other names.
        terminalByPattern.putIfAbsent(UsualPatterns.NAME, terminal.name());
      }
    }
    Map<String, String> patterns = new LinkedHashMap<>();
    Set<String> wide = Set.of(UsualPatterns.NAME, UsualPatterns.NUMBER);
    for (String pattern : sorted(terminalByPattern.keySet(), wide::contains)) {
      patterns.put(requireNonNull(terminalByPattern.get(pattern)), pattern);
    }
    return patterns;
  }

  private static <T> List<T> sorted(Collection<T> items, Predicate<T> goesLast) {
    return items.stream().sorted(Comparator.comparing(goesLast::test)).toList();
  }

  private static boolean mayBeKeyword(Terminal terminal) {
    return !terminal.name().startsWith("<") && ALSO_KEYWORDS.contains(stem(terminal));
  }

  static String stem(Terminal terminal) {
    return String.join("", UsualPatterns.essentialWords(terminal.name()));
  }

  /** Returns what starts an alternative of a rule for types, or stands right before a name. */
  private static Set<Symbol> usedAsTypeNames(Grammar grammar) {
    Set<Symbol> found = new HashSet<>();
    for (Production production : grammar.productions()) {
      List<Symbol> body = production.body();
      if (!body.isEmpty() && production.head().name().toLowerCase(Locale.ROOT).contains("typ")) {
        found.add(body.get(0));
      }
      for (int i = 1; i < body.size(); i++) {
        if (UsualPatterns.of(body.get(i).name()).filter(UsualPatterns.NAME::equals).isPresent()) {
          found.add(body.get(i - 1));
        }
      }
    }
    return found;
  }
}

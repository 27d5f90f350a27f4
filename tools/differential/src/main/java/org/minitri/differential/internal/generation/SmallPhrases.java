package org.minitri.differential.internal.generation;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;

/**
 * Makes short texts for the shrinker from the rule that builds a kind of node. They are only
 * candidates: a label in the middle of a rule, or in several rules, may give one that does not fit.
 */
final class SmallPhrases {
  private static final int MOST_TOKENS = 100;

  private final LanguageGrammar language;
  private final Derivations derivations;
  private final Map<String, Nonterminal> ruleOfKind = new HashMap<>();

  SmallPhrases(LanguageGrammar language) {
    this.language = language;
    this.derivations = new Derivations(language.grammar());
    for (Production production : language.productions()) {
      production.labels().forEach(label -> ruleOfKind.put(label.name(), production.head().rule()));
    }
  }

  /** Returns the shortest text, but for the empty one, of the rule that builds a kind. */
  String like(String kind) {
    return language.grammar().productions(ruleOf(kind)).stream()
        .map(production -> shortest(production.body()))
        .filter(text -> !text.isEmpty())
        .min(Comparator.comparingInt(String::length))
        .orElse("");
  }

  String programAround(String kind, String text) {
    Derivations.Context context = derivations.around(ruleOf(kind));
    return (shortest(context.before()) + " " + text + " " + shortest(context.after())).strip();
  }

  private Nonterminal ruleOf(String kind) {
    return ruleOfKind.getOrDefault(kind, language.grammar().start());
  }

  private String shortest(List<Symbol> symbols) {
    if (language.yields().length(symbols) > MOST_TOKENS) {
      return "";
    }
    return language.yields().of(symbols).stream()
        .map(terminal -> language.vocabulary().sampleSpelling(language.number(terminal)))
        .collect(joining(" "));
  }
}

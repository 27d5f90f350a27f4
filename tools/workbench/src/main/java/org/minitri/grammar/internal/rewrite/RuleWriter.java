package org.minitri.grammar.internal.rewrite;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.Quotes;

/** Writes symbols and rules so that they read back the same. */
final class RuleWriter {
  private static final int MAX_LINE = 100;

  /** A name in both notations. */
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_'-]*+|<\\p{L}[\\p{L}\\p{N}_' .-]*+(?<! )>'*+");

  /** Punctuation that is never part of the notation of plain BNF. */
  private static final Pattern PLAIN =
      Pattern.compile("\\p{N}++|[()\\[\\]{}+*/<>=!&^~?@,:\\\\×÷∧∨¬-]|[<>=!:]=|&&|\\+\\+");

  private final Grammar grammar;
  private final Notation notation;
  private final Set<String> declared = new LinkedHashSet<>();
  private final Set<String> madeUp = new HashSet<>();

  RuleWriter(Grammar grammar, Notation notation) {
    this.notation = notation;
    this.grammar = grammar;
    grammar.directives().stream()
        .filter(directive -> directive.name().equals("token"))
        .forEach(directive -> declared.addAll(directive.args()));
  }

  boolean isTerminal(String name) {
    return grammar.terminal(name).isPresent();
  }

  /** Returns a nonterminal's name or, if it has odd characters, a new one that is like it. */
  String headName(String name) {
    String wish = isName(name) ? name : name.replaceAll("[^\\p{L}\\p{N}]", "_") + "_";
    while (!madeUp.add(wish)
        || (!wish.equals(name) && (isTerminal(wish) || grammar.nonterminal(wish).isPresent()))) {
      wish += "_";
    }
    return wish;
  }

  private static boolean isName(String name) {
    return NAME.matcher(name).matches() && !EpsilonSpellings.canMean(name);
  }

  private String symbol(NamedSymbol symbol) {
    String name = symbol.name();
    boolean bare =
        !symbol.isTerminal()
            || (!grammar.terminal(name).orElseThrow().isQuoted()
                && (isName(name) || (notation == Notation.BNF && PLAIN.matcher(name).matches())));
    return bare ? name : Quotes.quote(name);
  }

  String body(List<NamedSymbol> body) {
    return body.isEmpty() ? "ε" : String.join(" ", body.stream().map(this::symbol).toList());
  }

  String rule(NamedSymbol head, List<List<NamedSymbol>> bodies) {
    return head.name() + " -> " + String.join(" | ", bodies.stream().map(this::body).toList());
  }

  /** Returns a rule on one line or, if that would be long, with a line for each alternative. */
  String layout(NamedSymbol head, List<List<NamedSymbol>> bodies) {
    String line = rule(head, bodies);
    String bar = "\n" + " ".repeat(Math.min(MAX_LINE / 3, head.name().length() + 2)) + "| ";
    return line.length() <= MAX_LINE
        ? line
        : head.name() + " -> " + String.join(bar, bodies.stream().map(this::body).toList());
  }

  String prefer(MutableGrammar.Preference preference) {
    return "%prefer " + rule(preference.head(), List.of(preference.body()));
  }

  /** Declares again the declared terminals that are still in use. */
  Optional<String> tokenLine(Collection<List<List<NamedSymbol>>> rules) {
    List<NamedSymbol> tokens =
        rules.stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .filter(symbol -> symbol.isTerminal() && declared.contains(symbol.name()))
            .distinct()
            .toList();
    return tokens.isEmpty() ? Optional.empty() : Optional.of("%token " + body(tokens));
  }
}

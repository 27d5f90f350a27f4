package org.minitri.grammar.internal.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.scanning.TokenLines;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.Quotes;

/** Writes symbols and rules so that they read back the same. */
public final class RuleWriter {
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

  public RuleWriter(Grammar grammar, Notation notation) {
    this.notation = notation;
    this.grammar = grammar;
    grammar.directives().stream()
        .filter(line -> line.name().equals("token") && TokenLines.pattern(line).isEmpty())
        .forEach(directive -> declared.addAll(directive.args()));
  }

  boolean isTerminal(String name) {
    return grammar.terminal(name).isPresent();
  }

  /** Returns a nonterminal's name or, if it has odd characters, a new one that is like it. */
  public String headName(String name) {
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

  /** Declares and defines again the terminals that are still in use, and the comments. */
  List<String> tokenLines(Collection<List<List<NamedSymbol>>> rules) {
    Set<NamedSymbol> used = new LinkedHashSet<>();
    rules.forEach(bodies -> bodies.forEach(used::addAll));
    List<NamedSymbol> tokens =
        used.stream().filter(s -> s.isTerminal() && declared.contains(s.name())).toList();
    List<String> lines = new ArrayList<>();
    if (!tokens.isEmpty()) {
      lines.add("%token " + body(tokens));
    }
    for (Directive line : grammar.directives()) {
      Optional<String> pattern = TokenLines.pattern(line);
      NamedSymbol token = new NamedSymbol(pattern.isPresent() ? line.args().get(0) : "", true);
      if (pattern.isPresent() && used.contains(token)) {
        lines.add(TokenLines.definitionAsText(symbol(token), pattern.get(), Optional.of(line)));
      }
    }
    lines.addAll(TokenLines.settingsAsText(grammar));
    return lines;
  }
}

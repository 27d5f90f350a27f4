package org.minitri.grammar.internal.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Rule;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.source.Span;

/**
 * Folds the rules that a transformation has added back into EBNF, so that they give no nodes in the
 * tree: {@code E -> T E'} with {@code E' -> + T E' | ε} becomes {@code E ::= T ("+" T)*}.
 */
final class FoldedRules {
  private static final Span NOWHERE = new Span(0, 0);
  private static final int MAX_REPEATED = 4;

  private final Grammar grammar;
  private final Set<Nonterminal> folded = new HashSet<>();

  /** For each nonterminal, the heads of the productions that use it, once for each use. */
  private final Map<Symbol, List<Nonterminal>> users = new HashMap<>();

  FoldedRules(Grammar original, Grammar grammar, Set<Production> preferred) {
    this.grammar = grammar;
    Set<String> subexpressions = new HashSet<>(SymbolText.names(original.nonterminals()));
    Set<Symbol> added = new HashSet<>();
    for (Rule rule : grammar.rules()) {
      if (original.nonterminal(rule.head().name()).isEmpty() && rule.head() != grammar.start()) {
        added.add(rule.head());
      }
    }
    for (Production production : grammar.productions()) {
      List<Symbol> body = withoutLoop(production);
      body.forEach(
          s -> users.computeIfAbsent(s, unused -> new ArrayList<>()).add(production.head()));
      if (preferred.contains(production)) {
        body.forEach(added::remove); // The %prefer line has to name them.
      }
      if (!body.isEmpty()
          && body.get(0) instanceof Nonterminal first
          && !hasEmptyAlternative(first)
          && !subexpressions.contains(first.name())) {
        added.remove(first); // A level of precedence is worth its name.
      }
    }
    for (Rule rule : grammar.rules()) {
      if (added.contains(rule.head()) && canFold(rule.head(), added, preferred)) {
        folded.add(rule.head());
      }
    }
  }

  /** Only a short rule is written out more than once. */
  private boolean canFold(Nonterminal head, Set<Symbol> added, Set<Production> preferred) {
    List<Production> all = grammar.productions(head);
    boolean usedOnce = users.getOrDefault(head, List.of()).size() == 1;
    if (all.stream().anyMatch(preferred::contains)) {
      return usedOnce
          && all.size() == 2
          && preferred.contains(all.get(0))
          && all.get(1).body().isEmpty();
    }
    List<Symbol> symbols = all.stream().flatMap(p -> withoutLoop(p).stream()).toList();
    return usedOnce || (symbols.size() <= MAX_REPEATED && Collections.disjoint(added, symbols));
  }

  /** Returns the rule in which the productions of a nonterminal, which is used once, end up. */
  Nonterminal host(Nonterminal head) {
    return folded.contains(head) ? host(requireNonNull(users.get(head)).get(0)) : head.rule();
  }

  boolean isFolded(Nonterminal head) {
    return folded.contains(head);
  }

  /** Returns a rule's alternatives with the folded rules in their places. It recurses. */
  List<Expression> alternatives(Rule rule) {
    return ExpressionTrees.mapped(rule.alternatives(), this::unfolded);
  }

  private Expression unfolded(Expression part) {
    return part instanceof Name name && !name.quoted()
        ? grammar.nonterminal(name.name()).filter(folded::contains).map(this::asEbnf).orElse(part)
        : part;
  }

  private Expression asEbnf(Nonterminal head) {
    List<Expression> choices = new ArrayList<>();
    for (Production production : grammar.productions(head)) {
      List<Expression> items = new ArrayList<>();
      for (Symbol symbol : withoutLoop(production)) {
        items.add(unfolded(new Name(symbol.name(), symbol instanceof Terminal, NOWHERE)));
      }
      if (!items.isEmpty()) {
        choices.add(items.size() == 1 ? items.get(0) : new Expression.Sequence(items, NOWHERE));
      }
    }
    Expression choice =
        switch (choices.size()) {
          case 0 -> new Expression.Sequence(List.of(), NOWHERE);
          case 1 -> choices.get(0);
          default -> new Expression.Choice(choices, NOWHERE);
        };
    if (choices.isEmpty() || choices.size() == grammar.productions(head).size()) {
      return choice;
    }
    return isLoop(head)
        ? new Expression.Star(choice, NOWHERE)
        : new Expression.Option(choice, NOWHERE);
  }

  private List<Symbol> withoutLoop(Production production) {
    List<Symbol> body = production.body();
    return endsWithHead(production) && isLoop(production.head())
        ? body.subList(0, body.size() - 1)
        : body;
  }

  /** Says whether a rule has the form {@code H -> α H | β H | ε}. */
  private boolean isLoop(Nonterminal head) {
    return hasEmptyAlternative(head)
        && grammar.productions(head).stream().allMatch(p -> p.body().isEmpty() || endsWithHead(p));
  }

  private boolean hasEmptyAlternative(Nonterminal head) {
    return grammar.productions(head).stream().anyMatch(production -> production.body().isEmpty());
  }

  private static boolean endsWithHead(Production production) {
    List<Symbol> body = production.body();
    return body.size() > 1 && body.get(body.size() - 1) == production.head();
  }
}

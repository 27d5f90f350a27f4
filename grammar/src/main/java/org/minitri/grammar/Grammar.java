package org.minitri.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.source.Source;

/** A context-free grammar: its rules as written, and the BNF productions that they stand for. */
public final class Grammar {
  private final Source source;
  private final Notation notation;
  private final List<Rule> rules;
  private final List<Directive> directives;
  private final List<Terminal> terminals;
  private final List<Nonterminal> nonterminals;
  private final List<Production> productions;
  private final Nonterminal start;
  private final Set<Production> preferred;
  private final List<List<Production>> alternatives = new ArrayList<>();
  private final Map<String, Terminal> terminalsByName = new HashMap<>();
  private final Map<String, Nonterminal> headsByName = new HashMap<>();

  Grammar(
      Source source,
      Notation notation,
      List<Rule> rules,
      List<Directive> directives,
      List<Terminal> terminals,
      List<Nonterminal> nonterminals,
      List<Production> productions,
      Nonterminal start,
      Set<Production> preferred) {
    this.source = source;
    this.notation = notation;
    this.rules = List.copyOf(rules);
    this.directives = List.copyOf(directives);
    this.terminals = List.copyOf(terminals);
    this.nonterminals = List.copyOf(nonterminals);
    this.productions = List.copyOf(productions);
    this.start = start;
    this.preferred = Set.copyOf(preferred);
    nonterminals.forEach(unused -> alternatives.add(new ArrayList<>()));
    productions.forEach(p -> alternatives.get(p.head().index()).add(p));
    alternatives.replaceAll(List::copyOf);
    terminals.forEach(terminal -> terminalsByName.put(terminal.name(), terminal));
    rules.forEach(rule -> headsByName.put(rule.head().name(), rule.head()));
  }

  /** Returns the text that the spans refer to. */
  public Source source() {
    return source;
  }

  public Notation notation() {
    return notation;
  }

  /** Returns one rule for each head, in source order. A rule's place is its head's index. */
  public List<Rule> rules() {
    return rules;
  }

  public List<Directive> directives() {
    return directives;
  }

  /** Returns the terminals in order of first use. The last is the {@link #endMarker}. */
  public List<Terminal> terminals() {
    return terminals;
  }

  /** Returns the heads of the rules in source order, and then the helpers. */
  public List<Nonterminal> nonterminals() {
    return nonterminals;
  }

  /** Returns the productions of the rules in source order, and then those of the helpers. */
  public List<Production> productions() {
    return productions;
  }

  /** Returns the alternatives of a nonterminal, in source order. */
  public List<Production> productions(Nonterminal head) {
    return alternatives.get(head.index());
  }

  public Nonterminal start() {
    return start;
  }

  /** Returns {@code $}, or {@code $$} in a grammar that has an ordinary terminal {@code "$"}. */
  public Terminal endMarker() {
    return terminals.get(terminals.size() - 1);
  }

  /** Finds a terminal by its name, without quotes. */
  public Optional<Terminal> terminal(String name) {
    return Optional.ofNullable(terminalsByName.get(name));
  }

  /** Finds the head of a rule. */
  public Optional<Nonterminal> nonterminal(String name) {
    return Optional.ofNullable(headsByName.get(name));
  }

  /** Says whether a {@code %prefer} line makes this production win its conflicts. */
  public boolean isPreferred(Production production) {
    return preferred.contains(production);
  }
}

package org.minitri.grammar.internal.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.table.RecoveryMarks.PhraseMark;
import org.minitri.grammar.internal.wording.NounPhrases;

/**
 * Chooses phrases for a grammar. Without any {@code %phrase}, they are the rules that choose among
 * constructs, as a statement or an operand does. In any case a choice that fails gives up the
 * phrase around it, so a choice that is in no phrase makes its own rule one.
 */
final class InferredPhrases {
  private final Analysis analysis;
  private final Grammar grammar;
  private final Set<Nonterminal> declared;
  private final Set<Nonterminal> suffixes;
  private final Set<String> ownKinds = new HashSet<>();
  private final Map<Nonterminal, PhraseMark> inferred = new HashMap<>();

  private InferredPhrases(Analysis analysis, Set<Nonterminal> declared, Set<Nonterminal> suffixes) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    this.declared = declared;
    this.suffixes = suffixes;
    for (Production production : grammar.productions()) {
      for (Production.Label label : production.labels()) {
        ownKinds.add(label.name());
      }
    }
  }

  static Map<Nonterminal, PhraseMark> of(
      Analysis analysis, Set<Nonterminal> declared, Set<Nonterminal> suffixes) {
    InferredPhrases phrases = new InferredPhrases(analysis, declared, suffixes);
    if (declared.isEmpty()) {
      phrases.addChoicesAmongConstructs();
    }
    phrases.coverEveryChoice();
    return phrases.inferred;
  }

  private void addChoicesAmongConstructs() {
    for (Nonterminal rule : grammar.nonterminals()) {
      if (!rule.isHelper() && !suffixes.contains(rule) && choosesAmongConstructs(rule)) {
        add(rule, nameInMessages(rule));
      }
    }
  }

  /** A choice of single tokens is better listed than named, and the tail of a list is neither. */
  private boolean choosesAmongConstructs(Nonterminal rule) {
    List<Production> alternatives = alternativesOf(rule);
    int filled = 0;
    boolean hasConstruct = false;
    boolean isTail = true;
    for (Production alternative : alternatives) {
      List<Symbol> body = alternative.body();
      if (!body.isEmpty()) {
        isTail &= body.get(body.size() - 1).equals(rule);
        filled++;
        hasConstruct |= body.size() > 1 || body.get(0) instanceof Nonterminal;
      }
    }
    return filled > 1 && hasConstruct && !isTail;
  }

  /** Returns a rule's alternatives, or those of the group that its only one starts with. */
  private List<Production> alternativesOf(Nonterminal rule) {
    List<Production> alternatives = grammar.productions(rule);
    List<Symbol> body = alternatives.get(0).body();
    if (alternatives.size() == 1
        && !body.isEmpty()
        && body.get(0) instanceof Nonterminal group
        && group.helper().map(Helper::kind).orElse(null) == Helper.Kind.GROUP) {
      return grammar.productions(group);
    }
    return alternatives;
  }

  /** A level of precedence that can start as any expression can is called an expression. */
  private String nameInMessages(Nonterminal rule) {
    for (Nonterminal other : grammar.nonterminals()) {
      String name = other.isHelper() ? "" : other.name().toLowerCase(Locale.ROOT);
      if (name.contains("exp") && analysis.first(other).equals(analysis.first(rule))) {
        return "an expression";
      }
    }
    return NounPhrases.of(rule.name());
  }

  private void coverEveryChoice() {
    Set<Nonterminal> seen = new HashSet<>(List.of(grammar.start()));
    Deque<Nonterminal> outsidePhrases = new ArrayDeque<>(seen);
    while (!outsidePhrases.isEmpty()) {
      Nonterminal next = outsidePhrases.remove();
      List<Production> alternatives = grammar.productions(next);
      if (isPhrase(next.rule())) {
        continue;
      }
      if (alternatives.size() > 1 && !analysis.isNullable(next)) {
        Nonterminal owner = suffixes.contains(next.rule()) ? grammar.start() : next.rule();
        add(owner, NounPhrases.of(owner.name()));
      }
      for (Production alternative : alternatives) {
        for (Symbol symbol : alternative.body()) {
          if (symbol instanceof Nonterminal inner && seen.add(inner)) {
            outsidePhrases.add(inner);
          }
        }
      }
    }
  }

  private boolean isPhrase(Nonterminal rule) {
    return declared.contains(rule) || inferred.containsKey(rule);
  }

  private void add(Nonterminal rule, String name) {
    String errorKind = "Error" + NounPhrases.inCamelCase(name);
    while (ownKinds.contains(errorKind)) {
      errorKind += "Phrase";
    }
    inferred.put(rule, new PhraseMark(name, errorKind));
  }
}

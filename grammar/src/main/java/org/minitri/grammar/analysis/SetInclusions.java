package org.minitri.grammar.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.internal.derivation.Digraph;

/**
 * Solves constraints of the forms "set A includes these terminals" and "set A includes set B" in
 * one pass, since the sets on a cycle of inclusions are equal (DeRemer and Pennello).
 */
final class SetInclusions {
  private final Grammar grammar;
  private final Digraph includes;
  private final List<List<TerminalSet>> given = new ArrayList<>();

  SetInclusions(Grammar grammar) {
    this.grammar = grammar;
    includes = new Digraph(grammar.nonterminals().size());
    grammar.nonterminals().forEach(unused -> given.add(new ArrayList<>()));
  }

  void include(Nonterminal set, TerminalSet terminals) {
    given.get(set.index()).add(terminals);
  }

  void include(Nonterminal set, Nonterminal subset) {
    includes.add(set.index(), subset.index());
  }

  /** Returns the least solution, by the index of the nonterminal. */
  List<TerminalSet> solve() {
    TerminalSet empty = TerminalSet.union(grammar, List.of());
    List<TerminalSet> solution = new ArrayList<>(Collections.nCopies(includes.size(), empty));
    for (List<Integer> component : includes.components()) {
      List<TerminalSet> parts = new ArrayList<>();
      for (int member : component) {
        parts.addAll(given.get(member));
        includes.successors(member).forEach(subset -> parts.add(solution.get(subset)));
      }
      TerminalSet union = TerminalSet.union(grammar, parts);
      component.forEach(member -> solution.set(member, union));
    }
    return solution;
  }
}

package org.minitri.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets long subexpressions go by their helpers' names, so that rows of a table need not repeat
 * them.
 *
 * <p>Not part of the public API. It stands beside the model only because it alone may build one.
 *
 * @hidden
 */
public final class NamedHelpers {
  /** A subexpression of no more characters says more than its name would. */
  private static final int MAX_LENGTH = 24;

  private NamedHelpers() {}

  /** Returns the same grammar, in which the {@code toString} of a long helper is its name. */
  public static Grammar in(Grammar grammar) {
    if (grammar.nonterminals().size() == grammar.rules().size()) {
      return grammar;
    }
    List<Nonterminal> nonterminals = new ArrayList<>();
    for (Nonterminal old : grammar.nonterminals()) {
      boolean isLong = old.isHelper() && old.toString().length() > MAX_LENGTH;
      nonterminals.add(
          isLong
              ? new Nonterminal(old.index(), old.name(), old.helper().orElseThrow(), true)
              : old);
    }
    List<Production> productions = new ArrayList<>();
    Set<Production> preferred = new HashSet<>();
    for (Production old : grammar.productions()) {
      List<Symbol> body = new ArrayList<>();
      for (Symbol symbol : old.body()) {
        body.add(symbol instanceof Terminal ? symbol : nonterminals.get(symbol.index()));
      }
      Nonterminal head = nonterminals.get(old.head().index());
      productions.add(new Production(old.index(), head, body, old.labels(), old.span()));
      if (grammar.isPreferred(old)) {
        preferred.add(productions.get(old.index()));
      }
    }
    return new Grammar(
        grammar.source(),
        grammar.notation(),
        grammar.rules(),
        grammar.directives(),
        grammar.terminals(),
        nonterminals,
        productions,
        grammar.start(),
        preferred);
  }
}

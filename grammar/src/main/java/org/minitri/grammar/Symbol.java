package org.minitri.grammar;

/** A terminal or a nonterminal. Its {@code toString} is how a grammar file writes it. */
public sealed interface Symbol permits Terminal, Nonterminal {
  /** Returns its place in {@link Grammar#terminals} or {@link Grammar#nonterminals}. */
  int index();

  /** Returns its name, without quotes. */
  String name();
}

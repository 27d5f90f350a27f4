package org.minitri.grammar.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;

/** A parse tree. What an EBNF subexpression matches belongs to the node of its rule. */
public final class ParseTree {
  private final Symbol symbol;
  private final boolean missing;
  private final int position;
  private final List<ParseTree> children = new ArrayList<>();

  private ParseTree(Symbol symbol, boolean missing, int position) {
    this.symbol = symbol;
    this.position = position;
    this.missing = missing;
  }

  public Symbol symbol() {
    return symbol;
  }

  /** Says whether error recovery gave up this symbol, so that it stands for no input. */
  public boolean isMissing() {
    return missing;
  }

  /** Returns the number of tokens before it, which is a terminal's index in the input. */
  public int position() {
    return position;
  }

  /** Returns the children: none for a terminal, for ε, and for a missing symbol. */
  public List<ParseTree> children() {
    return Collections.unmodifiableList(children);
  }

  static ParseTree of(Nonterminal start, List<Production> leftmostDerivation) {
    Builder builder = new Builder(start);
    for (Production production : leftmostDerivation) {
      builder.matchTerminals();
      builder.expand(production);
    }
    builder.matchTerminals();
    return builder.tree();
  }

  /** Grows a tree from the top, always at its leftmost open symbol. */
  static final class Builder {
    private record Open(Symbol symbol, List<ParseTree> siblings) {}

    private final List<ParseTree> root = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();

    private int position;

    Builder(Nonterminal start) {
      open.push(new Open(start, root));
    }

    void expand(Production production) {
      List<ParseTree> children =
          production.head().isHelper() ? open.pop().siblings : close(false).children;
      Lists.push(production.body().stream().map(s -> new Open(s, children)).toList(), open);
    }

    void match() {
      close(false);
      position++;
    }

    void skip() {
      position++;
    }

    void giveUp() {
      close(true);
    }

    ParseTree tree() {
      return root.get(0);
    }

    private void matchTerminals() {
      while (!open.isEmpty() && open.element().symbol instanceof Terminal) {
        match();
      }
    }

    private ParseTree close(boolean missing) {
      Open next = open.pop();
      ParseTree node = new ParseTree(next.symbol, missing, position);
      next.siblings.add(node);
      return node;
    }
  }
}

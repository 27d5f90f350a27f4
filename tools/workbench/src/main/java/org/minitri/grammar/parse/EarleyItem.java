package org.minitri.grammar.parse;

import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Production;

/** An item, with one way in which it was found: the first, unless another is greedier. */
final class EarleyItem {
  /** A production, of which the symbols before the dot have been read from the origin on. */
  record Key(Production production, int dot, int origin) {}

  final Key key;

  /** The item before the dot last moved. */
  @Nullable EarleyItem previous;

  /** The complete item that moved the dot, unless a token did. */
  @Nullable EarleyItem child;

  boolean foundTwice;

  EarleyItem(Key key) {
    this.key = key;
  }

  EarleyItem advance(@Nullable EarleyItem by) {
    EarleyItem next = new EarleyItem(new Key(key.production, key.dot + 1, key.origin));
    next.previous = this;
    next.child = by;
    return next;
  }

  /** Notes another way to this item, and takes it if it leaves a dangling else to an inner rule. */
  void merge(EarleyItem other) {
    foundTwice = true;
    if (child == null || other.child == null) {
      return;
    }
    Production last = other.child.key.production;
    if (previous == other.previous
        ? Disambiguation.leavesEnding(last, child.key.production)
        : last.body().isEmpty() && Disambiguation.startsWithToken(key.production)) {
      previous = other.previous;
      child = other.child;
    }
  }
}

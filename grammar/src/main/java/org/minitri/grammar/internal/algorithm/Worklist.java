package org.minitri.grammar.internal.algorithm;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/** A queue that holds each item at most once at a time. */
public final class Worklist<T> {
  private final Set<T> items;

  public Worklist(Collection<? extends T> first) {
    items = new LinkedHashSet<>(first);
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  public void add(T item) {
    items.add(item);
  }

  public T take() {
    T next = items.iterator().next();
    items.remove(next);
    return next;
  }
}

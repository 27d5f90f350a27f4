package org.minitri.grammar.parse;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stack that never changes, so that every move and every choice point can keep its own. */
final class PersistentStack<T> implements Iterable<T> {
  private final @Nullable T top;
  private final @Nullable PersistentStack<T> rest;
  private final int size;

  PersistentStack() {
    this(null, null, 0);
  }

  private PersistentStack(@Nullable T top, @Nullable PersistentStack<T> rest, int size) {
    this.top = top;
    this.rest = rest;
    this.size = size;
  }

  int size() {
    return size;
  }

  T top() {
    return requireNonNull(top);
  }

  PersistentStack<T> pop() {
    return requireNonNull(rest);
  }

  PersistentStack<T> push(T item) {
    return new PersistentStack<>(item, this, size + 1);
  }

  /** Pushes a sequence, so that its first item is on top. */
  PersistentStack<T> pushAll(List<? extends T> items) {
    PersistentStack<T> chain = this;
    for (int i = items.size() - 1; i >= 0; i--) {
      chain = chain.push(items.get(i));
    }
    return chain;
  }

  /** Returns the items in the order in which they were pushed. */
  List<T> oldestFirst() {
    List<T> items = new ArrayList<>();
    forEach(items::add);
    Collections.reverse(items);
    return items;
  }

  /** Returns a view of the items as text, top first. */
  List<String> asText() {
    return new AbstractList<>() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public String get(int index) {
        PersistentStack<T> chain = PersistentStack.this;
        for (int i = Objects.checkIndex(index, size); i > 0; i--) {
          chain = chain.pop();
        }
        return chain.top().toString();
      }
    };
  }

  @Override
  public Iterator<T> iterator() {
    return Stream.iterate(this, chain -> chain.size > 0, PersistentStack::pop)
        .map(PersistentStack::top)
        .iterator();
  }
}

package org.minitri.grammar.internal.algorithm;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** What the algorithms do with sequences of any kind. */
public final class Lists {
  private Lists() {}

  /** Pushes a sequence on a stack, so that its first item is on top. */
  public static <T> void push(List<? extends T> items, Deque<T> stack) {
    for (int i = items.size() - 1; i >= 0; i--) {
      stack.push(items.get(i));
    }
  }

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  /** Returns the length of the longest prefix that two sequences share. */
  public static int commonPrefix(List<?> a, List<?> b) {
    int length = 0;
    while (length < Math.min(a.size(), b.size()) && a.get(length).equals(b.get(length))) {
      length++;
    }
    return length;
  }
}

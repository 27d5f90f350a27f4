package org.minitri.parser.generated.internal;

import java.util.Arrays;
import java.util.List;
import org.minitri.ast.SyntaxNode;

/**
 * The stack of nodes and spellings that have been read but have no parent yet. Each open rule that
 * builds nodes has a frame: the values above its base, and the offset at which it started.
 */
public final class ValueStack {
  private Object[] values = new Object[32];
  private int size;

  private int base;
  private int start;

  /** The base and start of each frame under the top one. */
  private int[] outer = new int[64];

  private int outerSize;

  public void open(int offset) {
    if (outerSize == outer.length) {
      outer = Arrays.copyOf(outer, 2 * outerSize);
    }
    outer[outerSize++] = base;
    outer[outerSize++] = start;
    base = size;
    start = offset;
  }

  /** Closes the top frame, whose values then belong to the one below. */
  public void close() {
    start = outer[--outerSize];
    base = outer[--outerSize];
  }

  /** Returns the offset at which the top frame's rule started. */
  public int start() {
    return start;
  }

  public void push(Object value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Puts a node in place of the top frame's values. */
  public void replaceWith(SyntaxNode node) {
    size = base;
    push(node);
  }

  /** Returns how many values the top frame has. */
  int count() {
    return size - base;
  }

  /** Returns a value of the top frame, counting from 0. */
  Object get(int index) {
    return values[base + index];
  }

  /** Returns a value of the top frame, counting back from the last, which is 1. */
  Object fromEnd(int distance) {
    return values[size - distance];
  }

  /** Returns the top frame's values but for so many at its start and at its end. */
  @SuppressWarnings("unchecked") // The grammar's labels say what a frame holds.
  <T> List<T> list(int before, int after) {
    int from = base + before;
    List<Object> items =
        switch (size - after - from) {
          case 0 -> List.of();
          case 1 -> List.of(values[from]);
          case 2 -> List.of(values[from], values[from + 1]);
          default -> List.of(Arrays.copyOfRange(values, from, size - after));
        };
    return (List<T>) items;
  }
}

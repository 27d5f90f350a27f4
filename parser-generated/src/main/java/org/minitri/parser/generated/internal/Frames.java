package org.minitri.parser.generated.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.minitri.ast.Node;

/**
 * The stack of nodes and spellings that have been read but have no parent yet. Each open rule that
 * builds nodes has a frame: the values above its base, and the offset at which it started.
 */
public final class Frames {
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
  public void replaceWith(Node node) {
    size = base;
    push(node);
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
  public <T> List<T> list(Class<T> type, int before, int after) {
    List<T> items = new ArrayList<>(size - base - before - after);
    for (int i = base + before; i < size - after; i++) {
      items.add(type.cast(values[i]));
    }
    return items;
  }
}

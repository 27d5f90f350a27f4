package org.minitri.ast.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** Goes over a tree in source order without recursion, so that any depth is safe. */
public final class TreeWalk {
  private record Frame<N>(N node, Iterator<? extends N> rest) {}

  private TreeWalk() {}

  /** Tells of each node before and after its children, with its depth. The root's is 0. */
  public static <N> void walk(
      N root,
      Function<N, List<? extends N>> children,
      ObjIntConsumer<N> enter,
      ObjIntConsumer<N> leave) {
    Deque<Frame<N>> path = new ArrayDeque<>();
    enter.accept(root, 0);
    path.push(new Frame<>(root, children.apply(root).iterator()));
    while (!path.isEmpty()) {
      Iterator<? extends N> rest = path.element().rest();
      if (rest.hasNext()) {
        N child = rest.next();
        enter.accept(child, path.size());
        path.push(new Frame<>(child, children.apply(child).iterator()));
      } else {
        leave.accept(path.pop().node(), path.size());
      }
    }
  }
}

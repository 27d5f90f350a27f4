package org.minitri.ast;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Goes over a tree in source order without recursion, so that any depth is safe. */
public interface Walker {
  /** Is called for a node before its children. The root has depth 0. */
  void enter(Node node, int depth);

  /** Is called for a node after its children. */
  default void leave(Node node, int depth) {}

  static void walk(Node root, Walker walker) {
    record Frame(Node node, Iterator<Node> rest) {}

    Deque<Frame> path = new ArrayDeque<>();
    walker.enter(root, 0);
    path.push(new Frame(root, root.children().iterator()));
    while (!path.isEmpty()) {
      Iterator<Node> rest = path.element().rest();
      if (rest.hasNext()) {
        Node child = rest.next();
        walker.enter(child, path.size());
        path.push(new Frame(child, child.children().iterator()));
      } else {
        walker.leave(path.pop().node(), path.size());
      }
    }
  }
}

package org.minitri.ast;

import org.minitri.ast.internal.TreeWalk;

/** Goes over a tree in source order without recursion, so that any depth is safe. */
public interface Walker {
  /** Is called for a node before its children. The root has depth 0. */
  void enter(Node node, int depth);

  /** Is called for a node after its children. */
  default void leave(Node node, int depth) {}

  static void walk(Node root, Walker walker) {
    TreeWalk.walk(root, Node::children, walker::enter, walker::leave);
  }
}

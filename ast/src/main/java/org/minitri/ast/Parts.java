package org.minitri.ast;

import java.util.List;

/** Is told the parts of a node, each with the name of its field, by {@link Node#describe}. */
public interface Parts {
  /** Takes the node's own name, operator or literal, which is empty if the source lacks it. */
  void spelling(String field, String spelling);

  void child(String field, Node child);

  void children(String field, List<? extends Node> children);
}

package org.minitri.ast;

import java.util.ArrayList;
import java.util.List;
import org.minitri.source.Span;

/** A node's spelling and children without their field names. One outline can serve many nodes. */
final class NodeOutline implements Parts {
  private final List<Node> children = new ArrayList<>();
  private String spelling = "";
  private long packedSpan;

  /** Forgets the last node, and takes in this one. */
  NodeOutline of(Node node) {
    children.clear();
    spelling = "";
    packedSpan = node.packedSpan();
    node.describe(this);
    return this;
  }

  /** Returns the node that stands for a missing spelling: an empty one at its owner's start. */
  static ErrorToken missingFrom(long packedSpan) {
    int start = Span.unpack(packedSpan).start();
    return new ErrorToken(Span.pack(start, start));
  }

  String spelling() {
    return spelling;
  }

  @Override
  public void spelling(String field, String spelling) {
    this.spelling = spelling;
    if (spelling.isEmpty()) {
      children.add(missingFrom(packedSpan));
    }
  }

  @Override
  public void child(String field, Node child) {
    children.add(child);
  }

  List<Node> children() {
    return children;
  }

  @Override
  public void children(String field, List<? extends Node> more) {
    for (int i = 0; i < more.size(); i++) {
      children.add(more.get(i));
    }
  }
}

package org.minitri.differential;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.minitri.ast.SyntaxNode;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Checks that every span lies inside its parent's, after those of its earlier siblings. */
final class SpanCheck {
  private SpanCheck() {}

  static Optional<Difference> of(Source source, SyntaxNode root) {
    Span text = new Span(0, source.text().length());
    if (!text.contains(root.span())) {
      return fault(root, "the text", text);
    }
    Deque<SyntaxNode> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      SyntaxNode parent = pending.pop();
      Span room = parent.span();
      for (SyntaxNode child : parent.children()) {
        if (!room.contains(child.span())) {
          return fault(child, "the rest of its " + parent.kind(), room);
        }
        room = new Span(child.span().end(), room.end());
        pending.push(child);
      }
    }
    return Optional.empty();
  }

  private static Optional<Difference> fault(SyntaxNode node, String place, Span room) {
    String both = node.span() + ", but " + place + " is " + room;
    return Optional.of(new Difference(Difference.Kind.MALFORMED_SPAN, node.kind(), both, both));
  }
}

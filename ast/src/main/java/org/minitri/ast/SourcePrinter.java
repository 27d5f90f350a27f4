package org.minitri.ast;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Writes out the pieces that {@link SourceLayout} gives for each node, with an explicit stack. */
final class SourcePrinter {
  /** Deeper lines are not indented further, so that the output grows no faster than the tree. */
  private static final int MAX_INDENT = 40;

  private final Appendable out;
  private int indent;
  private boolean atLineStart = true;

  SourcePrinter(Appendable out) {
    this.out = out;
  }

  void print(Node root) throws IOException {
    Deque<Iterator<?>> pending = new ArrayDeque<>();
    pending.push(List.of(root, SourceLayout.Break.LINE).iterator());
    while (!pending.isEmpty()) {
      if (!pending.element().hasNext()) {
        pending.pop();
        continue;
      }
      Object piece = pending.element().next();
      if (piece instanceof Node node) {
        pending.push(SourceLayout.of(node).iterator());
      } else if (piece instanceof List<?> pieces) {
        pending.push(pieces.iterator());
      } else if (piece instanceof SourceLayout.Break lineBreak) {
        breakLine(lineBreak);
      } else {
        text((String) piece);
      }
    }
  }

  private void breakLine(SourceLayout.Break lineBreak) throws IOException {
    switch (lineBreak) {
      case INDENT -> indent++;
      case OUTDENT -> indent--;
      case LINE -> {
        out.append(atLineStart ? "" : "\n");
        atLineStart = true;
      }
    }
  }

  private void text(String text) throws IOException {
    if (atLineStart) {
      out.append("  ".repeat(Math.min(indent, MAX_INDENT)));
      atLineStart = false;
    }
    out.append(text.isEmpty() ? "<missing token>" : text);
  }
}

package org.minitri.ast;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.minitri.ast.internal.TreeWalk;
import org.minitri.source.internal.Characters;

/** The dump for Graphviz. Nodes are numbered in source order, and error nodes are red. */
final class DotDump {
  private final Writer out;
  private final Deque<Integer> path = new ArrayDeque<>();
  private int count;

  private DotDump(Writer out) {
    this.out = out;
  }

  static void write(SyntaxNode root, Writer out) throws IOException {
    out.write("digraph ast {\n  ordering=out;\n  node [shape=box, fontname=\"monospace\"];\n");
    try {
      DotDump dump = new DotDump(out);
      TreeWalk.walk(
          root,
          SyntaxNode::children,
          (node, depth) -> dump.enter(node),
          (node, depth) -> dump.path.pop());
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    out.write("}\n");
  }

  private void enter(SyntaxNode node) {
    int number = count++;
    String label = node.kind() + (node.spelling().isEmpty() ? "" : "\\n" + escape(node.spelling()));
    String style = node.isError() ? ", color=red, fontcolor=red" : "";
    String edge = path.isEmpty() ? "" : "  n" + path.element() + " -> n" + number + ";\n";
    try {
      out.write("  n" + number + " [label=\"" + label + "\"" + style + "];\n" + edge);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    path.push(number);
  }

  /** Graphviz reads backslash escapes and HTML entities in a label. */
  private static String escape(String text) {
    return Characters.escape(text)
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;");
  }
}

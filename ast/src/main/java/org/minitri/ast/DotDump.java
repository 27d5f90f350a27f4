package org.minitri.ast;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.minitri.source.internal.Characters;

/** The dump for Graphviz. Nodes are numbered in source order, and error nodes are red. */
final class DotDump implements Walker {
  private final Writer out;
  private final Deque<Integer> path = new ArrayDeque<>();
  private int count;

  private DotDump(Writer out) {
    this.out = out;
  }

  static void write(Node root, Writer out) throws IOException {
    out.write("digraph ast {\n  ordering=out;\n  node [shape=box, fontname=\"monospace\"];\n");
    try {
      Walker.walk(root, new DotDump(out));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    out.write("}\n");
  }

  @Override
  public void enter(Node node, int depth) {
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

  @Override
  public void leave(Node node, int depth) {
    path.pop();
  }

  /** Graphviz reads backslash escapes and HTML entities in a label. */
  private static String escape(String text) {
    return Characters.escape(text)
        .replace("\\", "\\\\")
        .replace("\"", "\\\"")
        .replace("&", "&amp;");
  }
}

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
  private final Decorations decorations;
  private final Writer out;
  private final Deque<Integer> path = new ArrayDeque<>();
  private int count;

  private DotDump(Decorations decorations, Writer out) {
    this.decorations = decorations;
    this.out = out;
  }

  static void write(SyntaxNode root, Decorations decorations, Writer out) throws IOException {
    out.write("digraph ast {\n  ordering=out;\n  node [shape=box, fontname=\"monospace\"];\n");
    try {
      DotDump dump = new DotDump(decorations, out);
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
    StringBuilder label = new StringBuilder(node.kind());
    if (!node.spelling().isEmpty()) {
      label.append("\\n").append(escape(node.spelling()));
    }
    decorations.labelsOf(node).forEach(line -> label.append("\\n").append(escape(line)));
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

package org.minitri.grammar.internal.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.parse.ParseTree;

/** Draws a parse tree with a line for each node. */
final class ParseTreeText {
  /** A deeper node is given its depth as a number. */
  private static final int MAX_INDENT = 50;

  /** The same for the tree of a program, which is to fit a terminal. */
  private static final int MAX_INDENT_OF_TEXT = 20;

  private record Line(ParseTree node, int depth, String indent, boolean last) {}

  private ParseTreeText() {}

  static List<String> lines(ParseTree root, ParserInput input) {
    int maxIndent = input.text().isPresent() ? MAX_INDENT_OF_TEXT : MAX_INDENT;
    List<String> lines = new ArrayList<>();
    Deque<Line> pending = new ArrayDeque<>(List.of(new Line(root, 0, "  ", true)));
    while (!pending.isEmpty()) {
      Line line = pending.pop();
      boolean deep = line.depth > maxIndent;
      String branch =
          line.depth == 0 ? "" : deep ? "[" + line.depth + "] " : line.last ? "└─ " : "├─ ";
      lines.add(line.indent + branch + label(line.node, input));
      String indent =
          line.depth == 0 || deep ? line.indent : line.indent + (line.last ? "   " : "│  ");
      List<ParseTree> children = line.node.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(new Line(children.get(i), line.depth + 1, indent, i == children.size() - 1));
      }
      if (children.isEmpty()
          && line.node.symbol() instanceof Nonterminal
          && !line.node.isMissing()) {
        lines.add(indent + "└─ ε");
      }
    }
    return lines;
  }

  private static String label(ParseTree node, ParserInput input) {
    return node.symbol()
        + (node.isMissing() ? " (missing)" : input.spelling(node).map(s -> " " + s).orElse(""));
  }
}

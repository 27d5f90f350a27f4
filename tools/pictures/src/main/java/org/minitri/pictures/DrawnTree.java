package org.minitri.pictures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Decorations;
import org.minitri.ast.SyntaxNode;
import org.minitri.ast.internal.TreeWalk;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.parse.ParseTree;

/**
 * What is drawn of an abstract syntax tree or a parse tree.
 *
 * @param boxes in preorder
 * @param labelSize the size of the labels' font
 */
record DrawnTree(List<NodeBox> boxes, int labelSize) {
  static final int MAX_NODES = 25_000;

  /** It knows no kind of node, so new kinds and other languages just appear. */
  static DrawnTree of(SyntaxNode root, Decorations decorations) {
    DrawnTree tree = new DrawnTree(new ArrayList<>(), 11);
    Deque<NodeBox> path = new ArrayDeque<>();
    TreeWalk.walk(
        root,
        SyntaxNode::children,
        (node, depth) -> {
          NodeBox box = tree.add(path.peek(), node.kind(), node.spelling(), color(node));
          box.notes.addAll(decorations.labelsOf(node));
          path.push(box);
        },
        (node, depth) -> path.pop());
    return tree;
  }

  private static BoxColor color(SyntaxNode node) {
    String kind = node.kind();
    if (node.isError()) {
      return BoxColor.ERROR;
    } else if (kind.endsWith("Command") || kind.endsWith("Statement")) {
      return BoxColor.BLUE;
    } else if (kind.endsWith("Expression")) {
      return BoxColor.GREEN;
    }
    return kind.endsWith("Declaration") ? BoxColor.AMBER : BoxColor.GREY;
  }

  /** A nonterminal that derives nothing gets a grey leaf, ε. No other box is grey. */
  static DrawnTree of(ParseTree root, Function<ParseTree, String> spelling) {
    record Pending(ParseTree node, @Nullable NodeBox parent) {}
    DrawnTree tree = new DrawnTree(new ArrayList<>(), SvgCanvas.FONT_SIZE);
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(root, null)));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      ParseTree node = next.node();
      boolean terminal = node.symbol() instanceof Terminal;
      String label = terminal ? node.symbol().name() : node.symbol().toString();
      if (node.isMissing()) {
        tree.add(next.parent(), label, "missing", BoxColor.ERROR);
        continue;
      }
      NodeBox box =
          terminal
              ? tree.add(next.parent(), label, spelling.apply(node), BoxColor.GREEN)
              : tree.add(next.parent(), label, "", BoxColor.BLUE);
      if (!terminal && node.children().isEmpty()) {
        tree.add(box, "ε", "", BoxColor.GREY);
      }
      Lists.push(node.children().stream().map(c -> new Pending(c, box)).toList(), pending);
    }
    return tree;
  }

  private NodeBox add(@Nullable NodeBox parent, String label, String detail, BoxColor color) {
    if (boxes.size() == MAX_NODES) {
      throw new TooLargeException("tree", MAX_NODES, "nodes");
    }
    NodeBox box = new NodeBox(parent, label, detail, color);
    boxes.add(box);
    if (parent != null) {
      parent.children.add(box);
    }
    return box;
  }
}

package org.minitri.repair.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.ast.LabelledNode;
import org.minitri.ast.Program;
import org.minitri.ast.SyntaxNode;
import org.minitri.ast.internal.TreeWalk;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.grammar.internal.table.StackSymbols;

/** Puts error nodes in place of the phrases that repair has invented, so that none looks real. */
final class InventedPhrases {
  /** For each kind of node that a phrase builds, the kind of its error node. */
  private final Map<String, String> errorKinds = new HashMap<>();

  private final PredictionTable table;

  private InventedPhrases(PredictionTable table) {
    this.table = table;
  }

  static SyntaxNode mark(SyntaxNode tree, PredictionTable table) {
    if (tree instanceof Program program) {
      return InventedTypedPhrases.mark(program);
    }
    InventedPhrases phrases = new InventedPhrases(table);
    table.rows().stream().filter(Row::isPhrase).forEach(phrases::collectKinds);
    return phrases.mark((LabelledNode) tree);
  }

  /** A phrase is built by a last label of its own rule, or of one of that rule's groups. */
  private void collectKinds(Row phrase) {
    String errorKind = table.labels().get(phrase.errorLabel() - StackSymbols.LABEL);
    Set<Row> seen = new HashSet<>(List.of(phrase));
    for (Deque<Row> rows = new ArrayDeque<>(seen); !rows.isEmpty(); ) {
      for (Row.Entry entry : rows.remove().entries()) {
        int[] symbols = entry.rightHandSide();
        for (int symbol : symbols) {
          if (StackSymbols.isLabel(symbol) && symbol == symbols[symbols.length - 1]) {
            errorKinds.putIfAbsent(table.labels().get(symbol - StackSymbols.LABEL), errorKind);
          } else if (StackSymbols.isNonterminal(symbol)
              && !table.row(symbol).opensFrame()
              && seen.add(table.row(symbol))) {
            rows.add(table.row(symbol));
          }
        }
      }
    }
  }

  private LabelledNode mark(LabelledNode root) {
    Deque<List<LabelledNode>> marked = new ArrayDeque<>(List.of(new ArrayList<>()));
    TreeWalk.<LabelledNode>walk(
        root,
        LabelledNode::children,
        (node, depth) -> marked.push(new ArrayList<>()),
        (node, depth) -> {
          List<LabelledNode> children = marked.pop();
          marked
              .element()
              .add(depth > 0 && isInvented(node) ? errorFor(node) : with(node, children));
        });
    return marked.element().get(0);
  }

  /**
   * An invented phrase takes no room and lacks a token, or is nothing but a token that is lacking.
   */
  private boolean isInvented(LabelledNode node) {
    boolean isEmpty =
        node.span().length() == 0 && node.children().stream().anyMatch(InventedPhrases::isHole);
    return errorKinds.containsKey(node.kind()) && (isEmpty || isHole(node));
  }

  private static boolean isHole(LabelledNode node) {
    LabelledNode inner = node;
    while (inner.packedSpan() == node.packedSpan()
        && inner.spellings().isEmpty()
        && inner.children().size() == 1) {
      inner = inner.children().get(0);
    }
    return inner.kind().equals("ErrorToken");
  }

  private LabelledNode errorFor(LabelledNode node) {
    String kind = requireNonNull(errorKinds.get(node.kind()));
    return new LabelledNode(kind, List.of(), List.of(), true, node.packedSpan());
  }

  private static LabelledNode with(LabelledNode node, List<LabelledNode> children) {
    return new LabelledNode(
        node.kind(), node.spellings(), children, node.isError(), node.packedSpan());
  }
}

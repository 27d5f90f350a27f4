package org.minitri.pictures;

import java.util.List;
import java.util.stream.IntStream;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Production;
import org.minitri.grammar.Rule;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/**
 * Draws BNF rules as the textbooks' transition diagrams: each alternative is a path of labelled
 * edges from the start state to the final one. The states are numbered on from rule to rule.
 */
final class TransitionDiagram {
  private static final int MARGIN = 6;
  private static final int ROW = 42;
  private static final int BEND = 10;

  /** Leaves room for the final state's outer ring, and for a label above an edge. */
  private static final int TOP = 24;

  private static final int RADIUS = 12;

  private final Grammar grammar;
  private int states;
  private SvgCanvas svg = new SvgCanvas();

  TransitionDiagram(Grammar grammar) {
    this.grammar = grammar;
  }

  String draw(Rule rule) {
    List<Production> alternatives = grammar.productions(rule.head());
    int inner = alternatives.stream().mapToInt(p -> Math.max(0, p.body().size() - 1)).sum();
    int last = states + inner + 1;
    int half = Math.max(RADIUS, SvgCanvas.textWidth(Integer.toString(last), 11) / 2 + 4);
    svg = new SvgCanvas();
    int start = MARGIN + half;
    state(start, TOP, half);
    int[] ends = new int[alternatives.size()];
    for (int row = 0; row < ends.length; row++) {
      ends[row] = path(alternatives.get(row).body(), start, TOP + row * ROW, half);
    }
    int end = IntStream.of(ends).max().orElseThrow() + half + 3;
    svg.line("M%s %sH%s".formatted(ends[0], TOP, end - half - 3));
    svg.arrow(end - half - 3, TOP, 1);
    for (int row = 1; row < ends.length; row++) {
      int y = TOP + row * ROW;
      svg.line(
          "M%1$s %2$sH%3$sq%4$s 0 %4$s -%4$sV%5$sm-4 6l4 -6l4 6"
              .formatted(ends[row], y, end - BEND, BEND, TOP + RADIUS + 3));
    }
    svg.startGroup("final " + BoxColor.GREY);
    svg.box(
        end - half - 3, TOP - RADIUS - 3, 2 * half + 6, 2 * RADIUS + 6, RADIUS + 3, BoxColor.GREY);
    svg.endGroup();
    state(end, TOP, half);
    int height = TOP + (ends.length - 1) * ROW + RADIUS + MARGIN;
    return svg.finish(end + half + MARGIN, height, "Transition diagram of " + rule.head());
  }

  /** Draws an alternative up to the end of its last label, and returns where that is. */
  private int path(List<Symbol> body, int start, int y, int half) {
    int x = start + half;
    if (y > TOP) {
      svg.line(
          "M%1$s %2$sV%3$sq0 %4$s %4$s %4$sH%5$s"
              .formatted(start, TOP + RADIUS, y - BEND, BEND, x));
    }
    if (body.isEmpty()) {
      return edge("ε", BoxColor.GREY, x, y);
    }
    for (int i = 0; i < body.size(); i++) {
      if (i > 0) {
        svg.arrow(x, y, 1);
        state(x + half, y, half);
        x += 2 * half;
      }
      Symbol symbol = body.get(i);
      x = edge(symbol.name(), symbol instanceof Terminal ? BoxColor.GREEN : BoxColor.BLUE, x, y);
    }
    return x;
  }

  private int edge(String label, BoxColor color, int x, int y) {
    int length = Math.max(44, SvgCanvas.textWidth(label, SvgCanvas.FONT_SIZE) + 24);
    svg.startGroup("edge " + color);
    svg.line("M%s %sh%s".formatted(x, y, length));
    svg.boldText(x + length / 2 - 2, y - 11, label);
    svg.endGroup();
    return x + length;
  }

  /** A state is a circle, drawn wider if its number needs it. */
  private void state(int x, int y, int half) {
    svg.startGroup("state " + BoxColor.GREY);
    svg.box(x - half, y - RADIUS, 2 * half, 2 * RADIUS, RADIUS, BoxColor.GREY);
    svg.text(x, y, Integer.toString(states++), 11);
    svg.endGroup();
  }
}

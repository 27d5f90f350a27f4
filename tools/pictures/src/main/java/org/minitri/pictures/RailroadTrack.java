package org.minitri.pictures;

import java.util.List;

/**
 * A piece of a railroad diagram. Its line comes in on the left and goes out on the right at the
 * same height, and the piece reaches {@code up} above that line and {@code down} below it.
 */
record RailroadTrack(int width, int up, int down, Painter painter) {
  private static final int GAP = 14;
  private static final int RADIUS = 8;

  /** The room that a bend takes on each side of a choice or a loop. */
  private static final int BEND = 3 * RADIUS;

  /** Draws a piece whose line comes in at a point. */
  interface Painter {
    void paint(SvgCanvas svg, int x, int y);
  }

  /** A terminal has round ends, and a nonterminal has corners. */
  static RailroadTrack station(String name, boolean terminal) {
    int width = SvgCanvas.boxWidth(name, SvgCanvas.FONT_SIZE) + (terminal ? 4 : 0);
    int half = SvgCanvas.BOX_HEIGHT / 2;
    BoxColor color = terminal ? BoxColor.GREEN : BoxColor.BLUE;
    return new RailroadTrack(
        width,
        half,
        half,
        (svg, x, y) -> {
          svg.startGroup(color.toString());
          svg.box(x, y - half, width, SvgCanvas.BOX_HEIGHT, terminal ? half : 2, color);
          svg.text(x + width / 2, y, name, SvgCanvas.FONT_SIZE);
          svg.endGroup();
        });
  }

  static RailroadTrack empty() {
    return sequence(List.of());
  }

  static RailroadTrack sequence(List<RailroadTrack> items) {
    int width = items.stream().mapToInt(item -> item.width + GAP).sum();
    return new RailroadTrack(
        Math.max(0, width - GAP),
        items.stream().mapToInt(RailroadTrack::up).max().orElse(0),
        items.stream().mapToInt(RailroadTrack::down).max().orElse(0),
        (svg, x, y) -> {
          int left = x;
          for (RailroadTrack item : items) {
            if (left > x) {
              svg.line("M%s %sh%s".formatted(left - GAP, y, GAP));
            }
            item.painter.paint(svg, left, y);
            left += item.width + GAP;
          }
        });
  }

  /** The first alternative is on the line, and the others hang below it. */
  static RailroadTrack choice(List<RailroadTrack> alternatives) {
    if (alternatives.size() == 1) {
      return alternatives.get(0);
    }
    int inside = alternatives.stream().mapToInt(RailroadTrack::width).max().orElseThrow();
    int[] drops = new int[alternatives.size()];
    for (int i = 1; i < drops.length; i++) {
      drops[i] = drops[i - 1] + distance(alternatives.get(i - 1), alternatives.get(i));
    }
    int last = drops.length - 1;
    return new RailroadTrack(
        inside + 2 * BEND,
        alternatives.get(0).up,
        drops[last] + alternatives.get(last).down,
        (svg, x, y) -> {
          for (int i = 0; i <= last; i++) {
            RailroadTrack branch = alternatives.get(i);
            svg.line("M" + x + " " + y + shift(drops[i]) + "h" + RADIUS);
            branch.painter.paint(svg, x + BEND, y + drops[i]);
            int rest = inside - branch.width + RADIUS;
            svg.line(
                "M%s %sh%s%s"
                    .formatted(x + BEND + branch.width, y + drops[i], rest, shift(-drops[i])));
          }
        });
  }

  /** The body is passed once, and a line below it leads back for more. */
  static RailroadTrack loop(RailroadTrack body) {
    int drop = distance(body, empty());
    int width = body.width + 4 * RADIUS;
    return new RailroadTrack(
        width,
        body.up,
        drop + RADIUS / 2,
        (svg, x, y) -> {
          svg.line("M%s %sh%sm%s 0h%3$s".formatted(x, y, 2 * RADIUS, body.width));
          body.painter.paint(svg, x + 2 * RADIUS, y);
          svg.line(
              "M%1$s %2$sq%3$s 0 %3$s %3$sv%4$sq0 %3$s -%3$s %3$sH%5$sq-%3$s 0 -%3$s -%3$sv-%4$sq0 -%3$s %3$s -%3$s"
                  .formatted(x + width - RADIUS, y, RADIUS, drop - 2 * RADIUS, x + RADIUS));
          svg.arrow(x + width / 2 - 3, y + drop, -1);
        });
  }

  /** Returns how far the line of one piece lies below that of the piece above it. */
  private static int distance(RailroadTrack above, RailroadTrack below) {
    return Math.max(2 * RADIUS, above.down + RADIUS + below.up);
  }

  /** Returns the path of an S-bend that goes two radii to the right, and some way down or up. */
  private static String shift(int drop) {
    if (drop == 0) {
      return "h" + 2 * RADIUS;
    }
    int turn = Integer.signum(drop) * RADIUS;
    return "q%1$s 0 %1$s %2$sv%3$sq0 %2$s %1$s %2$s".formatted(RADIUS, turn, drop - 2 * turn);
  }
}

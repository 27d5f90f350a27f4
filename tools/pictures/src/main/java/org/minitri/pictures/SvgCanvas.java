package org.minitri.pictures;

import org.minitri.source.internal.Characters;

/**
 * Gathers the shapes of one picture. They are styled by attributes, which every viewer and editor
 * understands, and which a page's style sheet overrides.
 */
final class SvgCanvas {
  static final int FONT_SIZE = 13;
  static final int BOX_HEIGHT = 24;

  private static final int PADDING = 7;
  private static final String INK = "#1c2430";

  /** This grey shows on white and on black. */
  private static final String LINE = "#7d8794";

  private final StringBuilder shapes = new StringBuilder();

  /** No font is measured: a fixed-width one is asked for, and each text is set to this width. */
  static int textWidth(String text, int size) {
    return (int) Math.ceil(0.6 * size * Characters.width(Characters.escape(text)));
  }

  /** Returns the width of a box around a text. It is even, so that the box has a middle. */
  static int boxWidth(String text, int size) {
    return Math.max(BOX_HEIGHT, (textWidth(text, size) + 1) / 2 * 2 + 2 * PADDING);
  }

  void startGroup(String classes) {
    shapes.append("<g class=\"").append(classes).append("\">");
  }

  void endGroup() {
    shapes.append("</g>\n");
  }

  void line(String path) {
    shapes.append("<path d=\"%s\" fill=\"none\" stroke=\"%s\"/>".formatted(path, LINE));
  }

  /** Draws an arrowhead whose tip is at a point: to the right for 1, and to the left for -1. */
  void arrow(int x, int y, int direction) {
    line("M%s %sL%s %sl%s 4".formatted(x - 6 * direction, y - 4, x, y, -6 * direction));
  }

  void box(int x, int y, int width, int height, int radius, BoxColor color) {
    shapes.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\" fill=\"%s\" stroke=\"%s\"%s/>"
            .formatted(
                x,
                y,
                width,
                height,
                radius,
                color.fill,
                color.stroke,
                color == BoxColor.ERROR ? " stroke-width=\"2\" stroke-dasharray=\"5 2\"" : ""));
  }

  /** Draws a text around its centre. */
  void text(int x, int y, String text, int size) {
    text(x, y, text, size, "");
  }

  private void text(int x, int y, String text, int size, String attributes) {
    shapes.append(
        "<text x=\"%s\" y=\"%s\" font-size=\"%s\" textLength=\"%s\""
            .formatted(x, y + size * 3 / 8, size, textWidth(text, size)));
    shapes.append(" lengthAdjust=\"spacingAndGlyphs\" xml:space=\"preserve\"").append(attributes);
    shapes.append('>').append(Html.escape(text)).append("</text>");
  }

  void boldText(int x, int y, String text) {
    text(x, y, text, FONT_SIZE, " font-weight=\"bold\"");
  }

  void italicText(int x, int y, String text, int size) {
    text(x, y, text, size, " font-style=\"italic\"");
  }

  /** Returns the picture, which serves as a file and inside a page. */
  String finish(int width, int height, String title) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s"
         role="img" aria-label="%3$s" fill="%4$s" stroke-width="1.2" text-anchor="middle"
         font-family="Menlo, 'DejaVu Sans Mono', 'Liberation Mono', Consolas, monospace">
        %5$s</svg>
        """
        .formatted(width, height, Html.escape(title), INK, shapes);
  }
}

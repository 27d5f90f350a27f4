package org.minitri.source;

import org.minitri.source.internal.Characters;

/** Lays out a message for a terminal: a heading, source lines with carets under them, remarks. */
final class AnnotatedSource {
  static final String RED = "1;31";
  static final String YELLOW = "1;33";
  static final String CYAN = "1;36";
  private static final String BOLD = "1";

  /** A long line is cut to this many characters on each side of the caret. */
  private static final int WINDOW = 60;

  private final Source source;
  private final boolean color;
  private final StringBuilder out = new StringBuilder();

  AnnotatedSource(Source source, boolean color) {
    this.source = source;
    this.color = color;
  }

  void heading(Span span, String label, String tint, String text) {
    String place = Characters.escape(source.name()) + ":" + source.position(span.start());
    out.append(paint(BOLD, place + ":")).append(' ').append(paint(tint, label)).append(' ');
    out.append(Characters.escape(text)).append('\n');
  }

  void remark(String label, String text) {
    out.append("  ").append(paint(CYAN, label)).append(' ');
    out.append(Characters.escape(text)).append('\n');
  }

  void excerpt(Span span, String tint) {
    if (source.text().isEmpty()) {
      return;
    }
    int number = source.position(span.start()).line();
    Span line = source.line(number);
    int start = Math.min(span.start(), line.end());
    boolean fits = line.length() <= 2 * WINDOW;
    int from = fits ? line.start() : wholeCharacter(Math.max(line.start(), start - WINDOW));
    int to = fits ? line.end() : wholeCharacter(Math.min(line.end(), start + WINDOW));
    int end = Math.max(start, Math.min(span.end(), to));

    String before = (from > line.start() ? "..." : "") + shown(from, start);
    String marked = shown(start, end);
    String after = shown(end, to) + (to < line.end() ? "..." : "");
    String label = Integer.toString(number);
    String margin = " ".repeat(Math.max(1, 5 - label.length()));
    out.append((margin + label + " | " + before + marked + after).stripTrailing()).append('\n');
    out.append(margin).append(" ".repeat(label.length())).append(" | ");
    out.append(" ".repeat(Characters.width(before)));
    out.append(paint(tint, "^".repeat(Math.max(1, Characters.width(marked))))).append('\n');
  }

  /** Moves an offset off the middle of a surrogate pair. */
  private int wholeCharacter(int offset) {
    String text = source.text();
    boolean inside =
        offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    return inside ? offset - 1 : offset;
  }

  /** Tabs become spaces, so that the caret is right whatever the terminal's tab stops. */
  private String shown(int from, int to) {
    return Characters.escape(source.text().substring(from, to).replace("\t", "    "));
  }

  private String paint(String style, String text) {
    return color ? "\u001B[" + style + "m" + text + "\u001B[0m" : text;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}

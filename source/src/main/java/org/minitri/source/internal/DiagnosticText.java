package org.minitri.source.internal;

import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Shows diagnostics to a person: the place and cause, the source line, a caret and help. */
public final class DiagnosticText {
  /** A long line is cut to this many characters on each side of the caret. */
  private static final int WINDOW = 60;

  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "1;36";

  private final Source source;
  private final boolean color;

  public DiagnosticText(Source source, boolean color) {
    this.source = source;
    this.color = color;
  }

  /** Returns the lines that show a diagnostic, each with its line end. */
  public String render(Diagnostic diagnostic) {
    String tint = diagnostic.isError() ? RED : YELLOW;
    String place =
        Characters.escape(source.name()) + ":" + source.position(diagnostic.span().start());
    StringBuilder out = new StringBuilder();
    out.append(paint(BOLD, place + ":")).append(' ');
    out.append(paint(tint, diagnostic.severity() + ":")).append(' ');
    out.append(Characters.escape(diagnostic.message()));
    out.append(" [").append(diagnostic.code()).append("]\n");
    excerpt(out, diagnostic.span(), tint);
    for (Diagnostic.Note note : diagnostic.notes()) {
      remark(out, "note:", note.message());
      if (!note.span().equals(diagnostic.span())) {
        excerpt(out, note.span(), CYAN);
      }
    }
    if (!diagnostic.help().isEmpty()) {
      remark(out, "help:", diagnostic.help());
    }
    return out.toString();
  }

  private void remark(StringBuilder out, String label, String text) {
    out.append("  ").append(paint(CYAN, label)).append(' ');
    out.append(Characters.escape(text)).append('\n');
  }

  private void excerpt(StringBuilder out, Span span, String tint) {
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
}

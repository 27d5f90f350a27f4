package org.minitri.skeleton.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Small pieces of Java. */
public final class JavaText {
  public static final int WIDTH = 100;
  private static final int LONGEST_LITERAL = 76;

  private JavaText() {}

  /** Returns a string literal, or a sum of several if one would not fit a line. */
  public static String literal(String text) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (piece.length() >= LONGEST_LITERAL) {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
      piece.append(escaped(text.charAt(i), '"'));
    }
    pieces.add(piece.toString());
    return '"' + String.join("\" + \"", pieces) + '"';
  }

  public static String literal(char c) {
    return "'" + escaped(c, '\'') + "'";
  }

  private static String escaped(char c, char quote) {
    if (c == quote || c == '\\') {
      return "\\" + c;
    }
    if (c < ' ') {
      return "\\%03o".formatted((int) c);
    }
    boolean isPlain =
        c <= '~' || Character.isLetter(c) || Character.getType(c) == Character.MATH_SYMBOL;
    return isPlain ? String.valueOf(c) : "\\u%04X".formatted((int) c);
  }

  public static List<String> indented(List<String> lines) {
    return lines.stream().map(line -> line.isEmpty() ? line : "  " + line).toList();
  }

  /** Returns some lines between an opening and a closing one. */
  public static List<String> block(String opening, List<String> body, String closing) {
    List<String> lines = new ArrayList<>(List.of(opening));
    lines.addAll(indented(body));
    lines.add(closing);
    return lines;
  }

  /** Returns groups of lines with an empty one between each two. */
  public static List<String> paragraphs(List<List<String>> groups) {
    List<String> lines = new ArrayList<>();
    for (List<String> group : groups) {
      if (!lines.isEmpty() && !group.isEmpty()) {
        lines.add("");
      }
      lines.addAll(group);
    }
    return lines;
  }

  /** Returns a comment that shows code: Javadoc, unless the code would break out of it. */
  public static List<String> comment(List<String> code) {
    String text = String.join("\n", code);
    if (text.contains("*/") || !hasBalancedBraces(text)) {
      return code.stream().map(line -> "// " + line).toList();
    }
    if (code.size() == 1 && text.length() <= WIDTH - "   * {@code }".length()) {
      String line = "/** {@code " + text + "} */";
      return line.length() <= WIDTH - 2
          ? List.of(line)
          : List.of("/**", " * {@code " + text + "}", " */");
    }
    List<String> lines = new ArrayList<>(List.of("/**", " * <pre>{@code"));
    code.forEach(line -> lines.add(" * " + line));
    lines.addAll(List.of(" * }</pre>", " */"));
    return lines;
  }

  private static boolean hasBalancedBraces(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
    }
    return depth == 0;
  }
}

package org.minitri.grammar.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.minitri.source.internal.Characters;

/** Measures and breaks lines for a terminal. */
public final class LineBreaks {
  /** The columns that a line may fill. */
  public static final int WIDTH = 100;

  private LineBreaks() {}

  /** Breaks a text between its words, and indents its later lines. */
  public static List<String> wrap(String text, int limit, String indent) {
    if (width(text) <= limit) {
      return List.of(text);
    }
    List<String> lines = new ArrayList<>();
    String line = null;
    for (String word : words(text)) {
      if (line != null && !line.isBlank() && width(line) + 1 + width(word) > limit) {
        lines.add(line);
        line = indent + word;
      } else {
        line = line == null ? word : line + " " + word;
      }
    }
    lines.add(requireNonNull(line));
    return lines;
  }

  /**
   * Splits at spaces. What is in quotes or angle brackets stays whole, a bar goes with what follows
   * it, and the brace that closes a set with the last member.
   */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ' ') {
        i = endOfName(text, i);
      } else if (!text.startsWith(" | ", i - 2)
          && !(i == text.length() - 2 && text.endsWith("}"))) {
        words.add(text.substring(start, i));
        start = i + 1;
      }
    }
    words.add(text.substring(start));
    return words;
  }

  /** Returns the place of the quote or bracket that closes what starts here, or else the start. */
  private static int endOfName(String text, int start) {
    boolean angled =
        text.startsWith("<", start)
            && start + 1 < text.length()
            && Character.isLetter(text.charAt(start + 1));
    if (angled || text.charAt(start) == '"') {
      for (int i = start + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
        if (text.charAt(i) == (angled ? '>' : '"')) {
          return i;
        }
      }
    }
    return start;
  }

  static int width(String text) {
    return isPlain(text) ? text.length() : Characters.width(text);
  }

  /** Nearly all text is, and a large table has millions of characters. */
  static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < ' ' || c > '~') && c != 'ε') {
        return false;
      }
    }
    return true;
  }
}

package org.minitri.skeleton.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Breaks a line of Java that is too long, at its outermost structure first. */
final class LineBreaker {
  private static final Pattern LITERAL = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'\\\\?.'");
  private static final String INDENT = "    ";

  /** Where a line is split into all its pieces, the loosest first. Each matches a space. */
  private static final List<Pattern> SPLITS =
      Stream.of(
              "(?<= =) ",
              " (?=(implements|permits) )",
              "(?<= ->) (?!\\{|switch)",
              " (?=[?:] )",
              " (?=\\+ |&& )")
          .map(Pattern::compile)
          .toList();

  private static final Pattern COMMA = Pattern.compile("(?<=,) ");
  private static final Pattern LAST_RESORT = Pattern.compile("(?<=\\S) (?![{=])");

  private final List<String> lines = new ArrayList<>();

  private LineBreaker() {}

  static List<String> broken(String line) {
    String code = line.stripLeading();
    if (line.length() <= JavaText.WIDTH || code.matches("(//|/?\\*).*")) {
      return List.of(line);
    }
    LineBreaker breaker = new LineBreaker();
    breaker.add(line.substring(0, line.length() - code.length()), code);
    return breaker.lines;
  }

  private void add(String margin, String code) {
    if (margin.length() + code.length() <= JavaText.WIDTH) {
      lines.add(margin + code);
      return;
    }
    String outline = outline(code);
    for (Pattern split : SPLITS) {
      List<String> pieces = split(code, outline, split);
      if (pieces.size() > 1) {
        add(margin, pieces.get(0));
        pieces.stream().skip(1).forEach(piece -> add(margin + INDENT, piece));
        return;
      }
    }
    List<String> items = split(code, outline, COMMA);
    int opening = outline.indexOf("(_") + 1;
    if (items.size() > 1) {
      fill(margin, margin + INDENT, items);
    } else if (opening > 0 && margin.length() + opening <= JavaText.WIDTH) {
      lines.add(margin + code.substring(0, opening));
      String arguments = code.substring(opening);
      fill(margin + INDENT, margin + INDENT, split(arguments, outline(arguments), COMMA));
    } else {
      List<String> words = split(code, outline, LAST_RESORT);
      if (words.size() > 1) {
        fill(margin, margin + INDENT, words);
      } else {
        lines.add(margin + code);
      }
    }
  }

  /** Puts as many items on each line as fit. */
  private void fill(String firstMargin, String laterMargin, List<String> items) {
    String margin = firstMargin;
    String line = items.get(0);
    for (String item : items.subList(1, items.size())) {
      if (margin.length() + line.length() + 1 + item.length() <= JavaText.WIDTH) {
        line += " " + item;
      } else {
        add(margin, line);
        margin = laterMargin;
        line = item;
      }
    }
    add(margin, line);
  }

  /** Returns the code with underscores for its literals, and for all that is in parentheses. */
  private static String outline(String code) {
    char[] outline =
        LITERAL.matcher(code).replaceAll(text -> "_".repeat(text.group().length())).toCharArray();
    for (int i = 0, depth = 0; i < outline.length; i++) {
      char c = outline[i];
      depth -= c == ')' && depth > 0 ? 1 : 0;
      outline[i] = depth > 0 ? '_' : c;
      depth += c == '(' ? 1 : 0;
    }
    return new String(outline);
  }

  private static List<String> split(String code, String outline, Pattern space) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (Matcher found = space.matcher(outline); found.find(); start = found.end()) {
      pieces.add(code.substring(start, found.start()));
    }
    pieces.add(code.substring(start));
    return pieces;
  }
}

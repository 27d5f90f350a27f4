package org.minitri.lab.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.source.Span;

/**
 * Finds the methods whose braces do not match. The compiler cannot, because one missing brace moves
 * the end of every method after it. So this goes by the methods' headers and their indentation.
 */
final class UnmatchedBraces {
  /** The indentation, modifiers and type, name and parameters of a method. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?m)^(\\h*+)(?!(?:return|new|else|throw|case|yield|do|record)\\b)"
              + "(?:[\\w<>\\[\\].,?@]++\\h++)++(\\w++)\\h*+\\([^(){};]*+\\)"
              + "(?:\\s*+throws[\\w., ]++)?(?=\\s*+\\{|\\h*+$)");

  /**
   * Text to replace.
   *
   * @param method the name of the method that it is in, or follows
   * @param isBody whether it is the method's body, rather than stray braces after it
   * @param closesClass whether the class's closing brace belongs in it
   */
  record Fault(String method, Span span, boolean isBody, boolean closesClass) {}

  private final String code;

  private UnmatchedBraces(String text) {
    code = JavaTextSearch.code(text);
  }

  static List<Fault> faults(String text) {
    UnmatchedBraces braces = new UnmatchedBraces(text);
    return braces.balance(0, text.length()) == 0 ? List.of() : braces.faults();
  }

  private List<Fault> faults() {
    List<MatchResult> headers = headers();
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      boolean last = i + 1 == headers.size();
      int end = last ? code.length() : headers.get(i + 1).start();
      if (balance(headers.get(i).end(), end) != (last ? -1 : 0)) {
        faults.add(locate(headers.get(i), end, last));
      }
    }
    return faults;
  }

  /** Returns the headers of the outermost methods, and of the rules however they are indented. */
  private List<MatchResult> headers() {
    List<MatchResult> all = HEADER.matcher(code).results().toList();
    int indent = all.stream().mapToInt(header -> header.group(1).length()).min().orElse(0);
    return all.stream()
        .filter(header -> header.group(1).length() == indent || header.group(2).startsWith("parse"))
        .toList();
  }

  /** Spares what lies between the method and the next one, if the indentation shows its end. */
  private Fault locate(MatchResult header, int end, boolean last) {
    String method = header.group(2);
    Matcher close =
        Pattern.compile("[\\r\\n]" + header.group(1) + "(?:}|(?=private|protected|public|static))")
            .matcher(code)
            .region(header.end(), end);
    if (close.find()) {
      if (balance(close.end(), end) == (last ? -1 : 0)) {
        return new Fault(method, new Span(header.end(), close.end()), true, false);
      }
      if (balance(header.end(), close.end()) == 0
          && code.substring(close.end(), end).replace('}', ' ').isBlank()) {
        return new Fault(method, new Span(close.end(), end), false, last);
      }
    }
    return new Fault(method, new Span(header.end(), end), true, last);
  }

  /** Returns how many more braces open than close. */
  private int balance(int start, int end) {
    return code.substring(start, end).chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
  }
}

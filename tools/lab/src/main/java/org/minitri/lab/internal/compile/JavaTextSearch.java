package org.minitri.lab.internal.compile;

import java.util.regex.Pattern;

/** Helps to search and change Java text that may not parse. */
public final class JavaTextSearch {
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "//.*|(?s:/\\*.*?\\*/|\"\"\".*?\"\"\")"
              + "|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\r\\n]|\\\\.)'");

  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([\\w.]++)");

  private JavaTextSearch() {}

  /** Returns the package that some {@link #code} declares, or the empty string. */
  public static String packageOf(String code) {
    return PACKAGE.matcher(code).results().findFirst().map(match -> match.group(1)).orElse("");
  }

  /** Returns the text with spaces for its comments, strings and characters. */
  public static String code(String text) {
    return COMMENT_OR_LITERAL.matcher(text).replaceAll(match -> blank(match.group()));
  }

  /** Returns spaces and the same line ends, so that offsets and line numbers stay right. */
  static String blank(String text) {
    char[] blank = text.toCharArray();
    for (int i = 0; i < blank.length; i++) {
      if (blank[i] != '\r' && blank[i] != '\n') {
        blank[i] = ' ';
      }
    }
    return new String(blank);
  }
}

package org.minitri.grammar.internal.spelling;

import java.util.regex.Pattern;

/** Puts a terminal's name in quotes, and takes it out again. */
public final class Quotes {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\([\\\\\"']|(?<=^\\\\\"\\\\)\\P{Alnum})");

  private static final Pattern UNCLEAR = Pattern.compile("\"[^\"\\\\\\p{L}\\p{N}]");

  private Quotes() {}

  public static String quote(String name) {
    String escaped = name.replace("\\", "\\\\").replace("\"", "\\\"");
    // A quoted backslash needs no escape, so a name that would start like one gets another.
    boolean unclear = UNCLEAR.matcher(name).lookingAt();
    return '"' + (unclear ? "\\\"\\" + escaped.substring(2) : escaped) + '"';
  }

  public static String unquote(String quoted) {
    String inside = quoted.substring(1, quoted.length() - 1);
    return inside.indexOf('\\') < 0 ? inside : ESCAPE.matcher(inside).replaceAll("$1");
  }
}

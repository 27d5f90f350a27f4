package org.minitri.grammar.internal;

import java.util.regex.Pattern;

/** Puts a terminal's name in quotes, and takes it out again. */
public final class Quotes {
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"'])");

  private Quotes() {}

  public static String quote(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  public static String unquote(String quoted) {
    return ESCAPE.matcher(quoted.substring(1, quoted.length() - 1)).replaceAll("$1");
  }
}

package org.minitri.lab.internal.changes;

import java.util.Collection;
import java.util.stream.Collectors;

/** Puts a user's text into Markdown so that it stays text. */
public final class Markdown {
  private Markdown() {}

  public static String code(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String padding = fence.length() > 1 ? " " : "";
    return fence + padding + text + padding + fence;
  }

  static String codes(Collection<String> texts) {
    return texts.stream().map(Markdown::code).collect(Collectors.joining(", "));
  }

  /** Returns a block of code, with a blank line after it. */
  public static String block(String text) {
    return text.indent(4).replaceAll("(?m)^ +$", "") + "\n";
  }
}

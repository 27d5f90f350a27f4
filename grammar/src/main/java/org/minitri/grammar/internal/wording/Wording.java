package org.minitri.grammar.internal.wording;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/** Puts lists and numbers into words. */
public final class Wording {
  private static final int MAX_LISTED = 20;

  private Wording() {}

  public static String join(Collection<?> items, String separator) {
    StringJoiner text = new StringJoiner(separator);
    items.forEach(item -> text.add(item.toString()));
    return text.toString();
  }

  /** Joins the first few items, and counts the rest. */
  public static String abridge(List<?> items, String separator) {
    int more = items.size() - MAX_LISTED;
    return more <= 0
        ? join(items, separator)
        : join(items.subList(0, MAX_LISTED), separator) + separator + "… (" + more + " more)";
  }

  /** Returns {@code 1 edit} or {@code 2 edits}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}

package org.minitri.cli.shared;

import java.util.List;
import org.minitri.source.internal.Characters;

/** Lines up text that is printed as it is made, when the widest cell is not yet known. */
public final class Columns {
  private Columns() {}

  /** Pads a cell to its width, with at least one space. */
  public static String pad(String cell, int width) {
    return cell + " ".repeat(Math.max(1, width - Characters.width(cell)));
  }

  /** Joins as many whole words as fit a width, marks any cut, and pads the result. */
  public static String fit(List<String> words, int width) {
    String all = String.join(" ", words);
    for (int count = words.size() - 1; Characters.width(all) > width - 2; count--) {
      all = (String.join(" ", words.subList(0, count)) + " ...").strip();
    }
    return pad(all, width);
  }
}

package org.minitri.repair.internal.mistakes;

import java.util.Locale;
import java.util.Set;

/** Words that start a construct in other languages, and that programs seldom use as names. */
final class ForeignKeywords {
  private static final Set<String> WORDS =
      Set.of(
          """
          assert begin break case catch choose class const continue enum exit export extern for
          foreach forever func function goto import inout interface let local loop match module namespace
          nil out package par pass pointer private proc procedure public raise rec recursive ref
          repeat return select skip static struct switch throw try type typedef unless until
          use uses val var when where while with"""
              .split("\\s"));

  private ForeignKeywords() {}

  static boolean has(String word) {
    return WORDS.contains(word.toLowerCase(Locale.ROOT));
  }
}

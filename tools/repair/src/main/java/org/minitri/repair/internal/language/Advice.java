package org.minitri.repair.internal.language;

import java.util.List;
import java.util.Set;

/**
 * What a grammar cannot tell of a language and of those who write it.
 *
 * @param foreignSyntax ways of writing that come from other languages; of equal costs the first
 *     wins
 * @param purposes what some tokens are for
 * @param procedures standard names that are called, and never assigned to
 * @param types standard names of types
 */
public record Advice(
    List<ForeignSyntax> foreignSyntax,
    List<Purpose> purposes,
    Set<String> procedures,
    Set<String> types) {
  /**
   * What a token is for, for a beginner who has left it out or written another.
   *
   * @param construct the keyword that starts the construct in which this is so, or "" for any
   * @param phrase what messages call the phrase that must come next for it to be so, or "" for any
   */
  public record Purpose(String construct, String symbol, String phrase, String explanation) {}
}

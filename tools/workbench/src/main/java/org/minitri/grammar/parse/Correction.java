package org.minitri.grammar.parse;

import java.util.List;

/** The fewest token edits that turn an input into a sentence, and that sentence. */
public record Correction(List<Edit> edits, List<String> sentence) {
  /** What an edit does. */
  public enum Kind {
    INSERT,
    DELETE,
    REPLACE
  }

  /**
   * One edit.
   *
   * @param position the number of tokens of the original input before it
   * @param token the token that is inserted, deleted, or put in the place of another
   */
  public record Edit(Kind kind, int position, String token) {}

  public Correction {
    edits = List.copyOf(edits);
    sentence = List.copyOf(sentence);
  }
}

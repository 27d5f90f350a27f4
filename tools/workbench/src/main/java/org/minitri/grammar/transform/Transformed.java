package org.minitri.grammar.transform;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;

/**
 * The result of a {@link Transformation}.
 *
 * @param grammar plain BNF, whose {@link Grammar#source} is its text; nothing if the language is
 *     empty, or if the budget ran out before there was anything to show
 * @param notes what a person should know, such as the conflicts that remain
 */
public record Transformed(
    Outcome outcome, Optional<Grammar> grammar, List<Step> steps, List<String> notes) {
  /** How a transformation ended. */
  public enum Outcome {
    /** The grammar has the promised form. */
    DONE,
    EMPTY_LANGUAGE,
    /** The grammar has the same language, but is still not LL(1). */
    CONFLICTS_REMAIN,
    OUT_OF_STEPS
  }

  /** One rewrite, and the rules that it changed or added, as they were then. */
  public record Step(String description, List<String> rules) {
    public Step {
      rules = List.copyOf(rules);
    }
  }

  public Transformed {
    steps = List.copyOf(steps);
    notes = List.copyOf(notes);
  }
}

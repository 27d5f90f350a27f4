package org.minitri.grammar.internal.explain;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Conflict;

/**
 * Why some productions cannot be told apart.
 *
 * @param conflicts the cells of one row that hold the same productions for the same reason
 * @param input a shortest input after which a parser must choose; nothing if there is none, or if
 *     it is too long to show
 * @param undecided a longer input, after which the first token suits more than one choice, if that
 *     is not so after {@code input}
 */
public record ConflictExplanation(
    List<Conflict> conflicts,
    Optional<List<Terminal>> input,
    Optional<List<Terminal>> undecided,
    Remedy remedy) {
  /** What may remove a conflict. */
  public enum Remedy {
    REMOVE_LEFT_RECURSION("remove the left recursion (transform --to no-left-recursion)"),
    REMOVE_EMPTY_REPETITION(
        "what is repeated or optional can itself be empty; rewrite it so that it cannot"),
    REMOVE_DUPLICATE("the same alternative is there twice; remove one"),
    LEFT_FACTOR("factor out the common prefix (transform --to left-factored)"),
    SUBSTITUTE("substitute the leading nonterminals, then factor (transform --to ll1)"),
    KEEP_ONE_EMPTY(
        "more than one alternative derives ε, which is ambiguous; keep one (transform --to no-epsilon)"),
    SUBSTITUTE_OR_PREFER(
        "substitute it where it is used, then factor (transform --to ll1); if the grammar is ambiguous, as with a dangling else, choose with %prefer");

    private final String advice;

    Remedy(String advice) {
      this.advice = advice;
    }

    public String advice() {
      return advice;
    }
  }

  /** Returns the conflict that the inputs lead to. */
  public Conflict conflict() {
    return conflicts.get(0);
  }

  public List<Terminal> tokens() {
    return conflicts.stream().map(Conflict::token).toList();
  }
}

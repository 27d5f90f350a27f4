package org.minitri.grammar;

/**
 * What a helper nonterminal stands for.
 *
 * @param rule the head of the enclosing rule
 * @param expression the part of that rule; of {@code X+}, the helper derives only the repeats after
 *     the first X
 */
public record Helper(Kind kind, Nonterminal rule, Expression expression) {
  /** The forms of a helper H's productions. */
  public enum Kind {
    /** {@code H -> X | Y | …}, for a nested choice. */
    GROUP,
    /** {@code H -> X H | ε}. */
    REPETITION,
    /** {@code H -> X | ε}. */
    OPTION
  }
}

package org.minitri.grammar;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The head of a rule, or a helper that stands for a part of an EBNF rule. */
public final class Nonterminal implements Symbol {
  private final int index;
  private final String name;
  private final @Nullable Helper helper;
  private final boolean goesByName;

  Nonterminal(int index, String name) {
    this(index, name, null, true);
  }

  Nonterminal(int index, String name, @Nullable Helper helper, boolean goesByName) {
    this.index = index;
    this.name = name;
    this.helper = helper;
    this.goesByName = goesByName;
  }

  @Override
  public int index() {
    return index;
  }

  /** Returns its name. A helper has a made-up one, such as {@code Command_1}. */
  @Override
  public String name() {
    return name;
  }

  /** Returns what a helper stands for, or nothing for the head of a rule. */
  public Optional<Helper> helper() {
    return Optional.ofNullable(helper);
  }

  public boolean isHelper() {
    return helper != null;
  }

  /** Returns the head of the rule that a helper is part of, or else this nonterminal. */
  public Nonterminal rule() {
    return helper == null ? this : helper.rule();
  }

  /**
   * Returns the name, or a helper's subexpression, which is {@code X*} for the repeats of {@code
   * X+}. The helpers of a very deeply nested rule go by their names.
   */
  @Override
  public String toString() {
    if (helper == null || goesByName) {
      return name;
    }
    return helper.expression() instanceof Expression.Plus plus
        ? ExpressionText.asOperand(plus.body()) + "*"
        : ExpressionText.asOperand(helper.expression());
  }
}

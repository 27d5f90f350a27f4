package org.minitri.grammar.analysis;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;

/**
 * A cell of the LL(1) table with more than one production.
 *
 * @param preferred the production that a {@code %prefer} line makes the winner, if any
 */
public record Conflict(
    Kind kind,
    Nonterminal nonterminal,
    Terminal token,
    List<Production> productions,
    Optional<Production> preferred) {
  /** Why the productions share the cell. */
  public enum Kind {
    /** Two of them can start with the token. */
    FIRST_FIRST,
    /** One can start with the token; another can be empty, and the token can follow. */
    FIRST_FOLLOW,
    /** All can be empty, and the token can follow. */
    FOLLOW_FOLLOW;

    @Override
    public String toString() {
      return name().replace('_', '/');
    }
  }

  public Conflict {
    productions = List.copyOf(productions);
  }
}

package org.minitri.grammar.internal.rewrite;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.internal.precedence.Precedence.Associativity;
import org.minitri.grammar.internal.precedence.Precedence.Level;

/**
 * An alternative of a rule E that starts or ends with E.
 *
 * @param symbols what stands beside the operands: {@code +} of {@code E + E}, {@code [ E ]} of
 *     {@code E [ E ]}, and nothing of {@code E E}
 */
record Operator(Position position, List<NamedSymbol> symbols, Level level) {
  enum Position {
    PREFIX,
    INFIX,
    POSTFIX;

    /** Returns nothing for an alternative that neither starts nor ends with its head. */
    static Optional<Position> of(NamedSymbol head, List<NamedSymbol> body) {
      boolean starts = body.size() > 1 && body.get(0).equals(head);
      boolean ends = body.size() > 1 && body.get(body.size() - 1).equals(head);
      return Optional.ofNullable(starts && ends ? INFIX : starts ? POSTFIX : ends ? PREFIX : null);
    }

    List<NamedSymbol> withoutOperands(List<NamedSymbol> body) {
      return body.subList(this == PREFIX ? 0 : 1, body.size() - (this == POSTFIX ? 0 : 1));
    }
  }

  /**
   * Orders operators from the loosest to the tightest. Within one level, associativity decides:
   * {@code %left} binds the operator that stands further left tighter.
   */
  long rank() {
    Associativity associativity = level.associativity();
    return 4L * level.height()
        + switch (position) {
          case PREFIX -> associativity == Associativity.RIGHT ? 0 : 2;
          case INFIX -> 1;
          case POSTFIX -> associativity == Associativity.LEFT ? 1 : 3;
        };
  }
}

package org.minitri.grammar.internal.rewrite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Production;

/** What the {@code %left}, {@code %right}, {@code %nonassoc} and {@code %prec} lines say. */
final class Precedence {
  enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC
  }

  /** One line of operators. As in yacc, a later line has a greater height and binds tighter. */
  record Level(int height, Associativity associativity) {}

  private final Map<String, Level> ofTokens = new HashMap<>();

  /** The token whose level a {@code %prec} line gives to an alternative. */
  private final Map<List<NamedSymbol>, String> borrowed = new HashMap<>();

  /** Reads a grammar's lines; {@code bodyOf} gives a production's body as it will be looked up. */
  Precedence(Grammar grammar, Function<Production, List<NamedSymbol>> bodyOf) {
    for (Directive line : grammar.directives()) {
      switch (line.name()) {
        case "left" -> addLevel(line.args(), Associativity.LEFT);
        case "right" -> addLevel(line.args(), Associativity.RIGHT);
        case "nonassoc", "precedence" -> addLevel(line.args(), Associativity.NONASSOC);
        case "prec" ->
            alternative(grammar, line.args())
                .ifPresent(named -> borrowed.put(bodyOf.apply(named), line.args().get(2)));
        default -> {}
      }
    }
  }

  private void addLevel(List<String> tokens, Associativity associativity) {
    Level level = new Level(1 + ofTokens.size(), associativity);
    tokens.forEach(token -> ofTokens.putIfAbsent(token, level));
  }

  /** The words of a {@code %prec} line are a head, the number of its alternative, and a token. */
  private static Optional<Production> alternative(Grammar grammar, List<String> words) {
    if (words.size() != 3 || !words.get(1).matches("[1-9][0-9]{0,8}")) {
      return Optional.empty();
    }
    int before = Integer.parseInt(words.get(1)) - 1;
    return grammar
        .nonterminal(words.get(0))
        .flatMap(head -> grammar.productions(head).stream().skip(before).findFirst());
  }

  Optional<Level> of(NamedSymbol symbol) {
    return Optional.ofNullable(symbol.isTerminal() ? ofTokens.get(symbol.name()) : null);
  }

  /**
   * Returns the level of an alternative's {@code %prec}, or else of its last token that has one.
   */
  Optional<Level> of(List<NamedSymbol> body) {
    return borrowedBy(body)
        .or(() -> body.stream().flatMap(s -> of(s).stream()).reduce((earlier, later) -> later));
  }

  Optional<Level> borrowedBy(List<NamedSymbol> body) {
    return Optional.ofNullable(borrowed.get(body)).map(ofTokens::get);
  }
}

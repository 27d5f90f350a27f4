package org.minitri.grammar.internal.precedence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Production;

/** What the {@code %left}, {@code %right}, {@code %nonassoc} and {@code %prec} lines say. */
public final class Precedence {
  /** How operators of one level group. */
  public enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC
  }

  /** One line of operators. As in yacc, a later line has a greater height and binds tighter. */
  public record Level(int height, Associativity associativity) {}

  private final Map<String, Level> ofTokens = new HashMap<>();

  /** The token whose level a {@code %prec} line gives to an alternative. */
  private final Map<List<String>, String> borrowed = new HashMap<>();

  /** Reads a grammar's lines; {@code bodyOf} gives the names by which a body is looked up. */
  public Precedence(Grammar grammar, Function<Production, List<String>> bodyOf) {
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

  public Optional<Level> of(String token) {
    return Optional.ofNullable(ofTokens.get(token));
  }

  /**
   * Returns the level of an alternative's {@code %prec}, or else of its last token that has one.
   */
  public Optional<Level> ofBody(List<String> body) {
    return borrowedBy(body)
        .or(() -> body.stream().flatMap(s -> of(s).stream()).reduce((earlier, later) -> later));
  }

  public Optional<Level> borrowedBy(List<String> body) {
    return Optional.ofNullable(borrowed.get(body)).map(ofTokens::get);
  }
}

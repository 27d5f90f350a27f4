package org.minitri.grammar.parse;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.wording.Wording;

/** The tokens to parse, and then the end marker for ever. */
final class InputTokens {
  private final Grammar grammar;
  private final List<String> words;
  private final List<Optional<Terminal>> tokens;

  InputTokens(Grammar grammar, List<String> words) {
    this.grammar = grammar;
    this.words = words;
    tokens =
        words.stream().map(w -> grammar.terminal(w).filter(t -> t != grammar.endMarker())).toList();
  }

  int size() {
    return tokens.size();
  }

  /** Returns nothing for a word that is no terminal of the grammar. */
  Optional<Terminal> at(int position) {
    return position < size() ? tokens.get(position) : Optional.of(grammar.endMarker());
  }

  boolean has(Symbol symbol, int position) {
    return at(position).filter(symbol::equals).isPresent();
  }

  /** Returns the position after a token. The end marker is never passed. */
  int after(int position) {
    return Math.min(position + 1, size());
  }

  String word(int position) {
    return position < size() ? words.get(position) : grammar.endMarker().name();
  }

  /** Words the error for a token that is none of those expected. */
  Parse.Problem unexpected(int position, Collection<Terminal> expected) {
    List<String> names =
        expected.stream()
            .sorted(Comparator.comparingInt(Terminal::index))
            .map(this::words)
            .toList();
    String found =
        at(position)
            .map(this::words)
            .orElse(word(position) + ", which is no terminal of the grammar");
    return new Parse.Problem(
        position,
        names.isEmpty()
            ? "no sentence can go on from here; found " + found
            : "expected " + Wording.abridge(names, " or ") + " but found " + found);
  }

  private String words(Terminal token) {
    return token == grammar.endMarker() ? "the end of the input" : token.toString();
  }
}

package org.minitri.grammar.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.LookalikeSigns;
import org.minitri.grammar.internal.spelling.Quotes;

/** Cuts what a person types into the terminals of a grammar. */
public final class Tokenizer {
  private static final Pattern WORD =
      Pattern.compile(
          "(\"(?:\\\\.|[^\"\\\\])++\"|'[^'\\s]++'|[“„][^“”]++[”“]|‘[^’\\s]++’)"
              + "(?![^\\s\\h])|[^\\s\\h\\p{Cf}]++");

  private final Grammar grammar;
  private final int longest;

  private Tokenizer(Grammar grammar) {
    this.grammar = grammar;
    longest = grammar.terminals().stream().mapToInt(t -> t.name().length()).max().orElseThrow();
  }

  /**
   * Cuts at white space. A word that is no terminal loses its quotes, or is cut into terminals if
   * it can be, as in {@code id+id}. An ε and a final end marker are dropped.
   */
  public static List<String> split(Grammar grammar, String text) {
    Tokenizer tokenizer = new Tokenizer(grammar);
    List<String> tokens = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (word.group(1) != null && grammar.terminal(word.group()).isEmpty()) {
        tokens.add(Quotes.unquote(word.group()));
      } else if (!tokenizer.meansEmpty(word.group())) {
        tokens.addAll(tokenizer.cut(word.group()));
      }
    }
    if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).equals(grammar.endMarker().name())) {
      tokens.remove(tokens.size() - 1);
    }
    return tokens;
  }

  private boolean meansEmpty(String word) {
    return word.equals("ε") || (EpsilonSpellings.canMean(word) && grammar.terminal(word).isEmpty());
  }

  /** Finds a terminal as it is typed, or else as a grammar file reads it: – is -, and ′ is '. */
  private Optional<String> terminal(String typed) {
    return grammar
        .terminal(typed)
        .or(() -> grammar.terminal(LookalikeSigns.ofSign(LookalikeSigns.inName(typed))))
        .map(Terminal::name);
  }

  /** Takes the longest terminal that leaves a rest which can be cut too. */
  private List<String> cut(String word) {
    int[] next = new int[word.length() + 1];
    next[word.length()] = word.length();
    for (int from = word.length() - 1; from >= 0; from--) {
      for (int to = Math.min(word.length(), from + longest); to > from && next[from] == 0; to--) {
        if (next[to] > 0 && terminal(word.substring(from, to)).isPresent()) {
          next[from] = to;
        }
      }
    }
    if (next[0] == 0) {
      return List.of(word);
    }
    List<String> pieces = new ArrayList<>();
    for (int from = 0; from < word.length(); from = next[from]) {
      pieces.add(terminal(word.substring(from, next[from])).orElseThrow());
    }
    return pieces;
  }
}

package org.minitri.scanner.internal;

import java.util.List;
import java.util.OptionalInt;
import org.minitri.source.Source;

/**
 * A language's kinds of token and its comments, and the way to scan it. Terminals are numbered in
 * the order in which messages list them, and the last two are {@link #illegal} and {@link #end}.
 */
public abstract class Vocabulary {
  /** The most kinds of token that a language may have, with the last two. */
  public static final int MAX_SIZE = 1 << TokenSequence.TERMINAL_BITS;

  private final String languageName;
  private final List<TokenType> types;
  private final List<CommentForm> comments;

  protected Vocabulary(String languageName, List<TokenType> types, List<CommentForm> comments) {
    this.languageName = languageName;
    this.types = List.copyOf(types);
    this.comments = List.copyOf(comments);
  }

  /** Splits a source into tokens. What fits no token becomes an {@link #illegal} one. */
  public abstract TokenSequence scan(Source source);

  /** Tells whether some token or comment starts with a character. */
  public abstract boolean canStartWith(char character);

  /** Returns a short text that is scanned as a terminal. */
  public abstract String sampleSpelling(int terminal);

  /** Returns what is wrong with an illegal token that starts well, or the empty string. */
  public abstract String whyUnfinished(String illegalSpelling);

  /** Tells whether the scanner ever gives a terminal. Mini-Triangle lacks some of Triangle's. */
  public boolean has(int terminal) {
    return true;
  }

  /** Tells whether keywords match in any case. */
  public boolean ignoresCase() {
    return false;
  }

  protected TokenSequence sequenceOf(TokenBuffer tokens) {
    return new TokenSequence(tokens);
  }

  /** Returns what messages call the language. */
  public final String languageName() {
    return languageName;
  }

  public final int size() {
    return types.size();
  }

  public final TokenType type(int terminal) {
    return types.get(terminal);
  }

  /** Returns the terminal of text that belongs to no token. No grammar accepts it. */
  public final int illegal() {
    return types.size() - 2;
  }

  /** Returns the terminal of the end of the text. */
  public final int end() {
    return types.size() - 1;
  }

  /** Finds the terminal that a grammar calls {@code symbol}, if the language {@link #has} it. */
  public final OptionalInt terminal(String symbol) {
    OptionalInt terminal = declared(symbol);
    return terminal.isPresent() && has(terminal.getAsInt()) ? terminal : OptionalInt.empty();
  }

  /** Finds the terminal that a grammar calls {@code symbol}, even if it is never scanned. */
  public final OptionalInt declared(String symbol) {
    for (int terminal = 0; terminal < illegal(); terminal++) {
      if (type(terminal).symbol().equals(symbol)) {
        return OptionalInt.of(terminal);
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the terminal of a text that is one whole token, and otherwise {@link #illegal}. */
  public final int terminalSpelt(String text) {
    TokenSequence tokens = scan(Source.of("", text));
    return tokens.size() == 2 && tokens.spelling(0).equals(text) ? tokens.terminal(0) : illegal();
  }

  public final List<CommentForm> comments() {
    return comments;
  }
}

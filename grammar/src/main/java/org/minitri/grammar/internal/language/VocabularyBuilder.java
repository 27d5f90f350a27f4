package org.minitri.grammar.internal.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.internal.TokenType;
import org.minitri.scanner.internal.automaton.PatternException;
import org.minitri.scanner.internal.automaton.PatternVocabulary;
import org.minitri.scanner.internal.automaton.TokenPattern;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Numbers a language's tokens, and makes its scanner. It recurses into the patterns. */
public final class VocabularyBuilder {
  /** The most kinds of token that a language may have. */
  public static final int MAX_TOKENS = 1000;

  /** Messages list these marks after all others, and in this order: the closers last. */
  private static final List<String> LATE_MARKS =
      List.of(":=", ":", "~", ".", "(", "[", "{", ",", ";", ")", "]", "}");

  private VocabularyBuilder() {}

  /**
   * Returns the vocabulary, or adds an error.
   *
   * @param tokens the tokens with patterns, of which the first wins a tie
   * @param spellings the keywords and marks, none of which may be the name of one of the tokens
   */
  public static Optional<PatternVocabulary> build(
      String languageName,
      List<TokenDefinition> tokens,
      Collection<String> spellings,
      TokenDirectives directives,
      List<Diagnostic> diagnostics) {
    Span anywhere = tokens.isEmpty() ? new Span(0, 0) : tokens.get(tokens.size() - 1).span();
    if (tokens.size() + spellings.size() > MAX_TOKENS) {
      String message = "this language has more kinds of token than the limit of 1,000";
      diagnostics.add(Diagnostic.error("language-too-large", message, new Span(0, 0)));
      return Optional.empty();
    }
    List<TokenType> types = new ArrayList<>();
    Map<Integer, TokenPattern> patterns = new HashMap<>();
    for (TokenDefinition token : tokens) {
      try {
        patterns.put(types.size(), TokenPattern.compile(token.pattern()));
      } catch (PatternException e) {
        diagnostics.add(error(e, token.span()));
      }
      types.add(new TokenType(token.name(), token.description(), false));
    }
    if (patterns.size() < tokens.size()) {
      return Optional.empty();
    }
    types.addAll(fixedTypes(spellings));
    for (TokenKind last : List.of(TokenKind.ILLEGAL, TokenKind.END_OF_TEXT)) {
      types.add(new TokenType(last.symbol(), last.description(), false));
    }
    try {
      return Optional.of(
          new PatternVocabulary(
              languageName, types, patterns, directives.comments(), directives.ignoresCase()));
    } catch (PatternException e) {
      diagnostics.add(error(e, lastWithCount(tokens).orElse(anywhere)));
      return Optional.empty();
    }
  }

  /** Returns the marks in order of use, and then the keywords in the order of the alphabet. */
  private static List<TokenType> fixedTypes(Collection<String> spellings) {
    List<TokenType> types = new ArrayList<>();
    for (String spelling : spellings) {
      String quote = spelling.contains("'") ? "\"" : "'";
      types.add(new TokenType(spelling, quote + spelling + quote, true));
    }
    types.sort(
        Comparator.comparing((TokenType type) -> type.isKeyword() ? type.symbol() : "")
            .thenComparingInt(type -> LATE_MARKS.indexOf(type.symbol())));
    return types;
  }

  /**
   * Only a count lets a short pattern need many states, so one with a count is the likely cause.
   */
  private static Optional<Span> lastWithCount(List<TokenDefinition> tokens) {
    return tokens.stream()
        .filter(token -> token.pattern().matches(".*\\{\\d.*"))
        .map(TokenDefinition::span)
        .reduce((first, second) -> second);
  }

  private static Diagnostic error(PatternException problem, Span span) {
    return Diagnostic.error("bad-pattern", String.valueOf(problem.getMessage()), span)
        .withHelp(problem.help());
  }
}

package org.minitri.skeleton.internal.scanner;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.scanner.internal.TokenType;
import org.minitri.scanner.internal.Vocabulary;
import org.minitri.skeleton.internal.text.NameScope;
import org.minitri.skeleton.internal.text.Words;

/** The constants of the generated {@code TokenKind}. */
public final class TokenNames {
  /** The enum's own constants, and those of the scanner, which imports them all. */
  private static final List<String> RESERVED =
      List.of("ILLEGAL", "END_OF_TEXT", "KEYWORDS", "PATTERNS");

  private final Vocabulary vocabulary;

  /** The name of each symbol, in the vocabulary's order. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final List<String> order;

  public TokenNames(LanguageDefinition language) {
    this.vocabulary = language.vocabulary();
    NameScope scope = new NameScope(RESERVED);
    for (TokenType type : types()) {
      String name = Words.of(type.symbol()).constant();
      String sort = !type.hasFixedSpelling() ? "_TOKEN" : isKeyword(type) ? "_KEYWORD" : "_MARK";
      names.put(type.symbol(), scope.claim(name, name + sort));
    }
    names.put(language.analysis().grammar().endMarker().name(), "END_OF_TEXT");
    this.order = List.copyOf(names.values());
  }

  List<TokenType> types() {
    return IntStream.range(0, vocabulary.illegal()).mapToObj(vocabulary::type).toList();
  }

  /** Whatever has a letter may be written in another case, and so is not left to the switch. */
  static boolean isKeyword(TokenType type) {
    return type.hasFixedSpelling() && type.symbol().codePoints().anyMatch(Character::isLetter);
  }

  String of(TokenType type) {
    return requireNonNull(names.get(type.symbol()));
  }

  public String of(Terminal token) {
    return requireNonNull(names.get(token.name()));
  }

  /** Returns some constants with commas between them, in the vocabulary's order. */
  public String of(Collection<Terminal> tokens) {
    return tokens.stream()
        .map(this::of)
        .sorted(Comparator.comparingInt(order::indexOf))
        .collect(joining(", "));
  }

  public List<String> all() {
    return Lists.concat(order, RESERVED);
  }
}

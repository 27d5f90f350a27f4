package org.minitri.grammar.internal.scanning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Span;

/**
 * The directives that describe a scanner, as a {@link Grammar} keeps them: without their quotes.
 */
public final class TokenLines {
  private TokenLines() {}

  /** Returns the pattern of a line {@code %token NAME = /pattern/}. */
  public static Optional<String> pattern(Directive line) {
    List<String> words = line.args();
    boolean defines = line.name().equals("token") && words.size() > 2 && words.get(1).equals("=");
    String last = defines ? words.get(2) : "";
    return last.length() > 1 && last.startsWith("/") && last.endsWith("/")
        ? Optional.of(last.substring(1, last.length() - 1))
        : Optional.empty();
  }

  /** Returns a grammar's {@code %comment}, {@code %ignore-case} and {@code %extension} lines. */
  static List<WrittenDirective> settings(Grammar grammar) {
    return grammar.directives().stream()
        .filter(line -> Set.of("comment", "ignore-case", "extension").contains(line.name()))
        .map(line -> setting(line.name(), line.args(), line.span()))
        .toList();
  }

  static WrittenDirective setting(String name, List<String> args, Span span) {
    List<Lexeme> words = new ArrayList<>();
    for (String word : args) {
      boolean bare = word.equals("none") || word.equals("nested");
      words.add(new Lexeme(bare ? Lexeme.Kind.NAME : Lexeme.Kind.QUOTED, word, span));
    }
    return new WrittenDirective(name, words, span);
  }

  /** Returns the {@link #settings} as they are written. */
  public static List<String> settingsAsText(Grammar grammar) {
    return settings(grammar).stream().map(TokenLines::text).toList();
  }

  static String text(WrittenDirective setting) {
    StringBuilder text = new StringBuilder("%" + setting.name());
    for (Lexeme word : setting.words()) {
      text.append(' ');
      text.append(word.kind() == Lexeme.Kind.NAME ? word.text() : Quotes.quote(word.text()));
    }
    return text.toString();
  }

  /** Returns the line that defines a token, under any name. */
  public static String definitionAsText(String name, String pattern, Optional<Directive> original) {
    return "%token "
        + name
        + " = /"
        + pattern
        + "/"
        + original
            .filter(line -> line.args().size() > 3)
            .map(line -> " " + Quotes.quote(line.args().get(3)))
            .orElse("");
  }

  /** Returns the last line that gives a token a pattern. */
  public static Optional<Directive> definition(Grammar grammar, String name) {
    return grammar.directives().stream()
        .filter(line -> pattern(line).isPresent() && line.args().get(0).equals(name))
        .reduce((earlier, later) -> later);
  }
}

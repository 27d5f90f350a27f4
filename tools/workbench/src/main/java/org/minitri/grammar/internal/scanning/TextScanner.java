package org.minitri.grammar.internal.scanning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.language.TokenDefinition;
import org.minitri.grammar.internal.language.TokenDirectives;
import org.minitri.grammar.internal.language.VocabularyBuilder;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.parse.Tokenizer;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.TokenType;
import org.minitri.scanner.internal.automaton.PatternVocabulary;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;
import org.minitri.source.internal.LargeStack;

/** Scans a text into the terminals of a grammar, with the scanner of language files. */
public final class TextScanner {
  private static final Span NOWHERE = new Span(0, 0);

  private static final List<List<String>> USUAL_COMMENTS =
      List.of(
          List.of("//"), List.of("/*", "*/"), List.of("#"), List.of("(*", "*)"), List.of("{", "}"));

  private final Grammar grammar;
  private final Source text;
  private final TerminalSpellings spellings;
  private final List<String> guesses;
  private final List<String> terminals = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final List<String> hints = new ArrayList<>();

  private TextScanner(Grammar grammar, Source text) {
    this.grammar = grammar;
    this.text = text;
    spellings = new TerminalSpellings(grammar, text.text());
    guesses = new ArrayList<>(spellings.guesses());
    spellings
        .synonyms()
        .forEach(
            (second, first) ->
                hints.add(
                    "No text is read as " + second + ". If it means " + first + ", use one name."));
  }

  /** Scans a program, unless it adds an error about the grammar's token definitions. */
  public static Optional<ParserInput> scan(Grammar grammar, Source text, List<Diagnostic> errors) {
    return new TextScanner(grammar, text).scan(false, errors);
  }

  /**
   * Reads what a person typed: names of terminals if it is that, and otherwise text, in which those
   * names may still stand.
   */
  public static Optional<ParserInput> read(Grammar grammar, String typed, List<Diagnostic> errors) {
    List<String> names = Tokenizer.split(grammar, typed);
    if (names.stream().allMatch(name -> grammar.terminal(name).isPresent())) {
      return Optional.of(ParserInput.ofNames(names));
    }
    TextScanner scanner = new TextScanner(grammar, Source.of("<input>", typed));
    return scanner.spellings.patterns().isEmpty() && scanner.guesses.isEmpty()
        ? Optional.of(ParserInput.ofNames(names))
        : scanner.scan(true, errors);
  }

  private Optional<ParserInput> scan(boolean takesNames, List<Diagnostic> errors) {
    return LargeStack.call(() -> vocabulary(errors))
        .map(vocabulary -> input(vocabulary.scan(text), takesNames));
  }

  private Optional<PatternVocabulary> vocabulary(List<Diagnostic> errors) {
    List<TokenDefinition> tokens = new ArrayList<>();
    spellings
        .patterns()
        .forEach(
            (name, pattern) -> {
              Span line = TokenLines.definition(grammar, name).map(Directive::span).orElse(NOWHERE);
              tokens.add(new TokenDefinition(name, pattern, name, line));
            });
    TokenDirectives settings = new TokenDirectives(settings(), errors);
    Set<String> fixed = new LinkedHashSet<>(spellings.fixed().values());
    return errors.isEmpty()
        ? VocabularyBuilder.build("this grammar", tokens, fixed, settings, errors)
        : Optional.empty();
  }

  /** If the grammar names no comments, the usual ones count, where they can be nothing else. */
  private List<WrittenDirective> settings() {
    List<WrittenDirective> lines = new ArrayList<>(TokenLines.settings(grammar));
    if (lines.stream().noneMatch(line -> line.name().equals("comment"))) {
      for (List<String> marks : USUAL_COMMENTS) {
        if (marks.stream().allMatch(text.text()::contains) && isNoCode(marks.get(0))) {
          lines.add(TokenLines.setting("comment", marks, NOWHERE));
          guesses.add(String.join(" … ", marks) + " is a comment");
        }
      }
    }
    if (spellings.ignoresCase()) {
      lines.add(TokenLines.setting("ignore-case", List.of(), NOWHERE));
    }
    return lines;
  }

  /** A language with braces is like C, in which {@code (*p)} is code. */
  private boolean isNoCode(String opener) {
    String clash = opener.equals("(*") ? "{" : opener;
    return spellings.fixed().values().stream()
        .noneMatch(mark -> mark.startsWith(opener) || mark.equals(clash));
  }

  private ParserInput input(TokenSequence tokens, boolean takesNames) {
    Map<String, String> bySpelling = new HashMap<>();
    spellings.fixed().forEach((name, spelling) -> bySpelling.putIfAbsent(spelling, name));
    for (int i = 0; i < tokens.size() - 1; i++) {
      endLineBefore(tokens.start(i));
      String spelling = tokens.spelling(i);
      TokenType type = tokens.type(i);
      if (type.hasFixedSpelling()) {
        add(requireNonNull(bySpelling.get(type.symbol())), tokens.span(i));
      } else if (tokens.terminal(i) == tokens.vocabulary().illegal()
          || (takesNames && grammar.terminal(spelling).isPresent())) {
        add(spelling, tokens.span(i));
      } else {
        add(type.symbol(), tokens.span(i));
        hintAtCase(spelling, bySpelling.keySet());
      }
    }
    endLineBefore(text.text().length() + 1);
    spellings.endOfText().filter(name -> !terminals.contains(name)).ifPresent(this::addEmpty);
    return new ParserInput(
        terminals, Optional.of(text), spans, tokens.diagnostics(), notes(), hints);
  }

  private void add(String terminal, Span span) {
    terminals.add(terminal);
    spans.add(span);
  }

  private void addEmpty(String terminal) {
    add(terminal, new Span(endOfLastToken(), endOfLastToken()));
  }

  private int endOfLastToken() {
    return spans.isEmpty() ? 0 : spans.get(spans.size() - 1).end();
  }

  /** The last line ends too, whether or not the text says so. */
  private void endLineBefore(int offset) {
    if (spellings.lineEnd().isPresent()
        && !spans.isEmpty()
        && (offset > text.text().length()
            || text.position(offset).line() > text.position(endOfLastToken()).line())) {
      addEmpty(spellings.lineEnd().get());
    }
  }

  private void hintAtCase(String spelling, Set<String> keywords) {
    if (hints.size() == spellings.synonyms().size()
        && (keywords.contains(spelling.toUpperCase(Locale.ROOT))
            || keywords.contains(spelling.toLowerCase(Locale.ROOT)))) {
      hints.add(spelling + " was not read as a keyword. For that, add a line %ignore-case.");
    }
  }

  private List<String> notes() {
    if (guesses.isEmpty()) {
      return List.of();
    }
    return Lists.concat(
        List.of("These are guesses, which lines such as %token id = /[a-z]+/ replace:"),
        guesses.stream().map(guess -> "  " + guess).toList());
  }
}

package org.minitri.grammar.internal.scanning;

import static org.minitri.grammar.internal.scanning.GuessedPatterns.stem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.language.UsualPatterns;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.grammar.internal.wording.NounPhrases;

/**
 * How each terminal of a grammar is written in a program. What no {@code %token} line defines is
 * guessed from its name, or else stands for itself. Terminals are given by their names.
 */
public final class TerminalSpellings {
  private static final Set<String> END_OF_TEXT = Set.of("eof", "endmarker", "endoffile");
  private static final Set<String> LINE_END =
      Set.of("newline", "nl", "eol", "cr", "endl", "endline");

  /**
   * What stands in for a program when there is none, to choose between {@code :=} and {@code =}.
   */
  private static final String PASCAL_MARKS = ":= = <> and or not mod ^";

  private static final String C_MARKS = "= == != && || ! % ^";

  private final Map<String, String> patterns = new LinkedHashMap<>();
  private final Map<String, String> fixed = new LinkedHashMap<>();
  private final Map<String, String> synonyms = new LinkedHashMap<>();
  private final List<String> guesses = new ArrayList<>();
  private @Nullable String endOfText;
  private @Nullable String lineEnd;
  private boolean ignoresCase;

  /** Guesses without a program. A language with {@code then} or {@code begin} is like Pascal. */
  public static TerminalSpellings of(Grammar grammar) {
    boolean pascal =
        grammar.terminals().stream().anyMatch(t -> Set.of("then", "begin").contains(stem(t)));
    return new TerminalSpellings(grammar, pascal ? PASCAL_MARKS : C_MARKS);
  }

  /** Of the spellings that a name may stand for, it takes one that the sample has. */
  TerminalSpellings(Grammar grammar, String sample) {
    List<Terminal> open = new ArrayList<>(grammar.terminals());
    open.remove(grammar.endMarker());
    Set<String> declared = new HashSet<>();
    for (Directive line : grammar.directives()) {
      if (line.name().equals("token") && TokenLines.pattern(line).isEmpty()) {
        declared.addAll(line.args());
      }
      TokenLines.pattern(line)
          .filter(pattern -> grammar.terminal(line.args().get(0)).isPresent())
          .ifPresent(pattern -> patterns.put(line.args().get(0), pattern));
    }
    open.removeIf(terminal -> patterns.containsKey(terminal.name()) || takesNoText(terminal));
    guessPatterns(grammar, open);
    guessFixed(open, declared, sample);
  }

  private boolean takesNoText(Terminal terminal) {
    String name = terminal.name();
    if (!terminal.isQuoted() && END_OF_TEXT.contains(stem(terminal))) {
      endOfText = name;
    } else if (name.equals("\n")
        || name.equals("\\n")
        || (!terminal.isQuoted() && LINE_END.contains(stem(terminal)))) {
      lineEnd = name;
    }
    return name.equals(endOfText) || name.equals(lineEnd);
  }

  /** Quotes mark a keyword, unless the grammar has them on everything. */
  private void guessPatterns(Grammar grammar, List<Terminal> open) {
    boolean allQuoted = patterns.isEmpty() && open.stream().allMatch(Terminal::isQuoted);
    List<Terminal> candidates = open.stream().filter(t -> allQuoted || !t.isQuoted()).toList();
    GuessedPatterns.of(grammar, candidates, synonyms)
        .forEach(
            (name, pattern) -> {
              patterns.put(name, pattern);
              guesses.add(name + " is /" + pattern + "/");
            });
    open.removeIf(t -> patterns.containsKey(t.name()) || synonyms.containsKey(t.name()));
  }

  private void guessFixed(List<Terminal> open, Set<String> declared, String sample) {
    List<Terminal> words = open.stream().filter(terminal -> !stem(terminal).isEmpty()).toList();
    boolean hasMarks = words.size() < open.size();
    boolean quotesKeywords = 2 * words.stream().filter(Terminal::isQuoted).count() > words.size();
    List<String> names = new ArrayList<>();
    for (Terminal terminal : open) {
      String name = terminal.name();
      boolean mayDiffer =
          declared.contains(name)
              || isInCapitals(name)
              || name.startsWith("<")
              || quotesKeywords
              || !hasMarks;
      if (mayDiffer && !terminal.isQuoted() && !stem(terminal).isEmpty()) {
        names.add(name);
      } else {
        fixed.put(name, name);
      }
    }
    UsualMarks marks = new UsualMarks();
    Map<Integer, List<String>> byRank = new TreeMap<>();
    names.forEach(n -> byRank.computeIfAbsent(marks.rank(n), unused -> new ArrayList<>()).add(n));
    List<String> spelt = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (String name : byRank.values().stream().flatMap(List::stream).toList()) {
      String spelling = marks.spelling(name, fixed.values(), sample).orElse(null);
      if (spelling == null && (quotesKeywords || name.startsWith("<"))) {
        unknown.add(name);
        spelling = name;
      } else if (spelling == null) {
        spelling = asKeyword(name, declared.contains(name));
        ignoresCase |=
            isInCapitals(name) && name.equalsIgnoreCase(spelling) && !declared.contains(name);
      }
      fixed.put(name, spelling);
      if (!spelling.equals(name)) {
        spelt.add(name + " is " + Quotes.quote(spelling));
      }
    }
    addGuess("", spelt);
    addGuess("for want of a pattern, these are spelt as they are named: ", unknown);
    if (ignoresCase) {
      guesses.add("keywords match in any case");
    }
  }

  private void addGuess(String lead, List<String> items) {
    if (!items.isEmpty()) {
      guesses.add(lead + String.join(", ", items));
    }
  }

  /** {@code WHILE} and {@code T_While} are "while". A name of one letter stays as it is. */
  private String asKeyword(String name, boolean isDeclared) {
    List<String> words = UsualPatterns.essentialWords(name);
    String keyword = String.join("_", words);
    boolean isRenamed =
        isDeclared || isInCapitals(name) || words.size() < NounPhrases.words(name).size();
    return isRenamed && keyword.length() > 1 && !fixed.containsValue(keyword) ? keyword : name;
  }

  private static boolean isInCapitals(String name) {
    return name.length() > 1 && name.equals(name.toUpperCase(Locale.ROOT));
  }

  /** Returns the terminals that have patterns, of which the first wins a tie. */
  public Map<String, String> patterns() {
    return patterns;
  }

  /** Returns the terminals that seem to be another under a second name, each with that other. */
  public Map<String, String> synonyms() {
    return synonyms;
  }

  /** Returns the spelling of each keyword and mark. */
  public Map<String, String> fixed() {
    return fixed;
  }

  /** Returns the terminal, such as EOF, that stands for the end of the text. */
  public Optional<String> endOfText() {
    return Optional.ofNullable(endOfText);
  }

  /** Returns the terminal, such as NEWLINE, that stands for the end of a line with tokens. */
  public Optional<String> lineEnd() {
    return Optional.ofNullable(lineEnd);
  }

  /** Says whether it is a guess that keywords match in any case. */
  public boolean ignoresCase() {
    return ignoresCase;
  }

  /** Returns the guesses in words. */
  public List<String> guesses() {
    return guesses;
  }
}

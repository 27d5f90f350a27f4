package org.minitri.differential.internal.generation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.minitri.ast.SyntaxNode;
import org.minitri.ast.internal.TreeWalk;
import org.minitri.parser.Parser;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Edit;

/** Makes a failing program smaller for as long as it goes on failing. */
public final class Shrinker {
  private static final int LONGEST_WINDOW = 8;

  private final LanguageUnderTest language;
  private final TreeParser reference;
  private final Predicate<String> fails;
  private final Set<String> tried = new HashSet<>();
  private int budget;
  private String best;
  private int bestSize;

  private Shrinker(
      String program,
      LanguageUnderTest language,
      TreeParser reference,
      Predicate<String> fails,
      int budget) {
    this.language = language;
    this.reference = reference;
    this.fails = fails;
    this.budget = budget;
    this.best = program;
    this.bestSize = language.scan(program).size();
  }

  /**
   * Returns the smallest failing program found.
   *
   * @param reference gives the trees whose phrases are cut out whole
   * @param budget the most programs that {@code fails} is asked about
   */
  public static String shrink(
      String program,
      LanguageUnderTest language,
      TreeParser reference,
      Predicate<String> fails,
      int budget) {
    Shrinker shrinker = new Shrinker(program, language, reference, fails, budget);
    shrinker.byComments();
    boolean smaller = true;
    while (smaller && shrinker.budget > 0) {
      smaller =
          shrinker.byPhrases()
              || shrinker.byTokens()
              || shrinker.byRemovingPairs()
              || shrinker.byCharacters();
    }
    shrinker.byComments(); // At first, a second fault may have hidden that a comment is needed.
    return shrinker.best;
  }

  public static String shrink(
      String program, Language language, Parser reference, Predicate<String> fails, int budget) {
    return shrink(program, BuiltInLanguage.of(language), TreeParser.of(reference), fails, budget);
  }

  /** If the failure needs a comment, this tries each one beside the shortest program. */
  private void byComments() {
    List<String> comments = language.comments(best);
    if (comments.isEmpty() || budget == 0) {
      return;
    }
    budget--;
    if (!fails.test(String.join(" ", words()))) {
      List<String> programs = ProgramGenerator.smallPrograms(language);
      String shortest = programs.isEmpty() ? "" : programs.get(0);
      for (String comment : comments) {
        adopt(comment + shortest);
        adopt(shortest + comment);
      }
    }
  }

  /** Tries each phrase as a program of its own, and each in place of the phrase around it. */
  private boolean byPhrases() {
    String text = best;
    List<String> candidates = new ArrayList<>();
    TreeWalk.walk(
        reference.parse(language.scan(text)).tree(),
        SyntaxNode::children,
        (node, depth) -> {
          candidates.add(language.programAround(node, textOf(node, text)));
          List<String> substitutes = new ArrayList<>(List.of(language.smallPhraseLike(node)));
          node.children().forEach(child -> substitutes.add(textOf(child, text)));
          for (String small : substitutes) {
            candidates.add(Edit.apply(text, List.of(new Edit(node.span(), " " + small + " "))));
          }
        },
        (node, depth) -> {});
    candidates.sort(Comparator.comparingInt(String::length));
    return candidates.stream().anyMatch(this::adopt);
  }

  private static String textOf(SyntaxNode node, String text) {
    return text.substring(node.span().start(), node.span().end());
  }

  /** Tries single spaces, dropping runs of tokens, and putting one name in place of a run. */
  private boolean byTokens() {
    List<String> words = words();
    if (adopt(String.join(" ", words))) {
      return true;
    }
    for (int keep = 0; keep < words.size(); keep++) {
      if (adopt(without(words, keep, words.size(), ""))
          || adopt(without(words, 0, words.size() - keep, ""))) {
        return true;
      }
    }
    for (int length = words.size();
        length > 0;
        length = length > 2 * LONGEST_WINDOW ? length / 2 : length - 1) {
      int step = Math.max(1, length / LONGEST_WINDOW);
      for (int from = 0; from + length <= words.size(); from += step) {
        if (adopt(without(words, from, from + length, ""))
            || adopt(without(words, from, from + length, language.plainName()))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Brackets leave no node, and go only in pairs. */
  private boolean byRemovingPairs() {
    List<String> words = words();
    for (int second = 1; second < words.size() && budget > 0; second++) {
      List<String> rest = new ArrayList<>(words);
      rest.remove(second);
      for (int first = 0; first < second; first++) {
        if (adopt(without(rest, first, first + 1, ""))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Shortens spellings, and whatever layout the failure depends on. */
  private boolean byCharacters() {
    TokenSequence tokens = language.scan(best);
    for (int i = 0; i < tokens.size(); i++) {
      String plain = language.simplerThan(tokens.terminal(i));
      if (!tokens.type(i).hasFixedSpelling()
          && adopt(Edit.apply(best, List.of(new Edit(tokens.span(i), plain))))) {
        return true;
      }
    }
    if (best.equals(String.join(" ", words()))) {
      return false;
    }
    for (int length = best.length() / 2; length > 0; length /= 2) {
      for (int from = 0; from + length <= best.length(); from += length) {
        if (adopt(best.substring(0, from) + best.substring(from + length))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean adopt(String candidate) {
    if (budget == 0 || !tried.add(candidate) || !UTF_8.newEncoder().canEncode(candidate)) {
      return false;
    }
    TokenSequence tokens = language.scan(candidate);
    boolean tidier =
        candidate.length() < best.length() || candidate.equals(String.join(" ", words()));
    if (tokens.size() > bestSize
        || (tokens.size() == bestSize && (!tidier || candidate.equals(best)))) {
      return false;
    }
    budget--;
    if (!fails.test(candidate)) {
      return false;
    }
    best = candidate;
    bestSize = tokens.size();
    return true;
  }

  private static String without(List<String> words, int from, int to, String filling) {
    List<String> rest = new ArrayList<>(words.subList(0, from));
    if (!filling.isEmpty()) {
      rest.add(filling);
    }
    rest.addAll(words.subList(to, words.size()));
    return String.join(" ", rest);
  }

  private List<String> words() {
    return language.words(best);
  }
}

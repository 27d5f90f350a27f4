package org.minitri.lab.internal.rules;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.scanner.internal.Vocabulary;

/** Spells tokens so that two languages scan them alike, and a test depends on no other change. */
public final class SharedSpellings {
  /** Spellings that a person might write. Each is used for the token that it happens to be. */
  private static final List<String> FAMILIAR =
      List.of(
          "x", "y", "n", "total", "1", "2", "42", "3.14", "'a'", "\"hello\"", "+", "-", "*", "<");

  private final LoadedLabLanguage language;
  private final LoadedLabLanguage base;
  private final SplittableRandom random;

  SharedSpellings(LoadedLabLanguage language, LoadedLabLanguage base, SplittableRandom random) {
    this.language = language;
    this.base = base;
    this.random = random;
  }

  /** Tells whether nothing in a spelling is invisible, or bears on how columns are counted. */
  public static boolean isPlain(String spelling) {
    return spelling.matches("[!-~]([ -~]*[!-~])?");
  }

  /** Spells one of some kinds of token. */
  public String anyOf(List<String> symbols) {
    return symbols.isEmpty() ? "" : of(symbols.get(random.nextInt(symbols.size())), false);
  }

  /** Returns spellings that are a token in one language and not in the other, shortest first. */
  public List<String> disputed(String symbol, int tries) {
    return IntStream.range(0, tries)
        .mapToObj(i -> atRandom(symbol, i % 2 == 0 ? language : base))
        .filter(text -> isPlain(text) && !isShared(text, symbol))
        .filter(text -> !isFixedIn(language, text) && !isFixedIn(base, text))
        .distinct()
        .sorted(Comparator.comparingInt(String::length))
        .toList();
  }

  private static boolean isFixedIn(LoadedLabLanguage language, String spelling) {
    Vocabulary vocabulary = language.underTest().vocabulary();
    int terminal = vocabulary.terminalSpelt(spelling);
    return terminal != vocabulary.illegal() && vocabulary.type(terminal).hasFixedSpelling();
  }

  /** An odd spelling is any that the pattern allows. */
  String of(String symbol, boolean isOdd) {
    LoadedLabLanguage owner = language.hasToken(symbol) ? language : base;
    Vocabulary vocabulary = owner.underTest().vocabulary();
    int terminal = vocabulary.terminal(symbol).orElseThrow();
    if (vocabulary.type(terminal).hasFixedSpelling()) {
      return symbol;
    }
    String odd = isOdd ? atRandom(symbol, owner) : "";
    if (isPlain(odd) && isShared(odd, symbol)) {
      return odd;
    }
    List<String> familiar = FAMILIAR.stream().filter(text -> isShared(text, symbol)).toList();
    return familiar.isEmpty()
        ? vocabulary.sampleSpelling(terminal)
        : familiar.get(random.nextInt(familiar.size()));
  }

  private String atRandom(String symbol, LoadedLabLanguage owner) {
    return owner
        .underTest()
        .spell(owner.underTest().vocabulary().terminal(symbol).orElseThrow(), random);
  }

  private boolean isShared(String spelling, String symbol) {
    return Stream.of(language, base)
        .allMatch(it -> !it.hasToken(symbol) || it.symbolOf(spelling).equals(symbol));
  }

  /** Joins words, which stand as close as both languages allow if the layout is tight. */
  String join(List<String> words, boolean isTight) {
    StringBuilder text = new StringBuilder();
    String last = "";
    for (String word : words) {
      boolean touches =
          isTight
              && !language.underTest().mightJoin(last, "", word)
              && !base.underTest().mightJoin(last, "", word);
      String gap =
          last.isEmpty() || touches
              ? ""
              : language.underTest().mightJoin(last, " ", word) ? "\n" : " ";
      text.append(gap).append(word);
      last = gap.isEmpty() ? last + word : word;
    }
    return text.toString();
  }
}

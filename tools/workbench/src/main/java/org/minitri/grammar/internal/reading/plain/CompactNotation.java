package org.minitri.grammar.internal.reading.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reading.log.ReadingLog;

/** Recognises {@link Notation#COMPACT}, and cuts its words into their symbols. */
final class CompactNotation {
  private static final Pattern SYMBOL = Pattern.compile("\\p{L}\\p{M}*+'*+|\\.{3}|(?s:.)");
  private static final Pattern SMALL_LETTERS = Pattern.compile("(?<!\\p{Ll})\\p{Ll}{2,}+");
  private static final Pattern USUAL_WORD =
      Pattern.compile("id|num|int|if|then|else|while|do|not|and|or|true|false|begin|end");

  /** Exercises take their terminals from a few stretches of the alphabet, which spell few words. */
  private static final Pattern LETTER_RUN =
      Pattern.compile("[a-h]{2,}|[p-s]{2,}|[u-z]{2,}|[a-dx-z]{2,}|[01]{2,}");

  private static final String WORD_OF_SUCH_LETTERS =
      "add|bad|bag|be|by|day|dec|def|each|edge|egg|ge|had|he|head";

  private static final int MAX_WORD = 60;

  private final NamesInRules vocabulary;
  private final ReadingLog log;

  /** Whether the user asked for this notation, so that no word is spared. */
  private final boolean given;

  private CompactNotation(NamesInRules vocabulary, boolean given, ReadingLog log) {
    this.vocabulary = vocabulary;
    this.given = given;
    this.log = log;
  }

  /** Returns a word that only makes sense as several symbols, in a grammar of single letters. */
  static Optional<Lexeme> joinedWord(NamesInRules vocabulary) {
    boolean allAreUsed =
        vocabulary.heads.stream().skip(1).noneMatch(head -> vocabulary.users(head).isEmpty());
    return vocabulary.undeclared.values().stream()
        .filter(word -> isJoined(word.text(), vocabulary, allAreUsed))
        .findFirst();
  }

  private static boolean isJoined(String word, NamesInRules vocabulary, boolean allAreUsed) {
    if (word.length() < 2
        || word.length() > MAX_WORD
        || staysWhole(word)
        || word.matches("\\p{Lu}\\p{Ll}{3,}|Id|Num|Int|\\p{L}\\p{N}*'*|.*_.*|\\P{Alnum}+")) {
      return false;
    }
    List<String> symbols = SYMBOL.matcher(word).results().map(MatchResult::group).toList();
    List<String> capitals =
        symbols.stream().filter(symbol -> Character.isUpperCase(symbol.charAt(0))).toList();
    if (capitals.isEmpty()) {
      return (LETTER_RUN.matcher(word).matches() && !word.matches(WORD_OF_SUCH_LETTERS))
          || symbols.stream().allMatch(vocabulary::isSymbol);
    }
    return vocabulary.heads.containsAll(capitals)
        || word.matches("[\\p{Ll}\\p{N}][\\p{Lu}']+")
        || (!allAreUsed && capitals.stream().anyMatch(capital -> vocabulary.isUnusedHead(capital)));
  }

  static List<RawRule> separate(
      List<RawRule> rules,
      List<WrittenDirective> directives,
      NamesInRules vocabulary,
      boolean given,
      ReadingLog log) {
    CompactNotation compact = new CompactNotation(vocabulary, given, log);
    directives.replaceAll(
        line ->
            line.name().equals("prefer")
                ? new WrittenDirective(line.name(), compact.separate(line.words()), line.span())
                : line);
    return rules.stream().map(rule -> rule.with(compact.separate(rule.words()))).toList();
  }

  private List<Lexeme> separate(List<Lexeme> words) {
    List<Lexeme> symbols = new ArrayList<>();
    for (Lexeme word : words) {
      boolean cuttable = word.kind() == Kind.NAME || (given && word.kind() == Kind.OPERATOR);
      symbols.addAll(cuttable && !staysWhole(word.text()) ? cut(word) : List.of(word));
    }
    return symbols;
  }

  private static boolean staysWhole(String word) {
    return word.length() < 2
        || (word.startsWith("<") && word.contains(">"))
        || word.equals("$$")
        || EmptyWords.mayMeanEmpty(word)
        || NotationReader.isArrow(word);
  }

  private List<Lexeme> cut(Lexeme word) {
    String text = word.text();
    List<Lexeme> symbols = new ArrayList<>();
    Matcher symbol = SYMBOL.matcher(text);
    Matcher small = SMALL_LETTERS.matcher(text).useTransparentBounds(true);
    for (int at = 0, end; at < text.length() && symbol.find(at); at = end) {
      end = Math.max(symbol.end(), endOfName(text, at));
      if (small.region(at, text.length()).lookingAt()
          && end < small.end()
          && isOneTerminal(word.part(at, small.end()), text)) {
        end = small.end();
      }
      symbols.add(word.part(at, end));
    }
    return symbols;
  }

  /** Decides whether a run of small letters is a word. */
  private boolean isOneTerminal(Lexeme run, String whole) {
    String letters = run.text();
    boolean usual = USUAL_WORD.matcher(letters).matches();
    if (given
        ? letters.equals("id") || letters.equals("num")
        : !usual && !LETTER_RUN.matcher(letters).matches()) {
      boolean word = !given && letters.equals(whole) && letters.length() > 2;
      log.doubt(
          word ? "joined-symbols" : "split-name",
          run,
          word ? "one terminal" : "single letters",
          "put spaces between symbols");
      return word;
    }
    return usual && !given;
  }

  /** Returns the end of the longest head or declared name at an offset, or else the offset. */
  private int endOfName(String text, int at) {
    int end = Math.min(text.length(), at + MAX_WORD);
    while (end > at
        && !vocabulary.heads.contains(text.substring(at, end))
        && !vocabulary.declared.contains(text.substring(at, end))) {
      end--;
    }
    return end;
  }
}

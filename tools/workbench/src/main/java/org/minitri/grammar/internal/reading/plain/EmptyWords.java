package org.minitri.grammar.internal.reading.plain;

import static org.minitri.grammar.internal.reading.plain.WholeAlternatives.isBoundary;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.Quotes;

/** Finds what a file writes for ε, beyond the {@link EpsilonSpellings} that always mean it. */
final class EmptyWords {
  private static final Set<String> WORDS =
      Set.of(
          "ε",
          "ϵ",
          "λ",
          "eps",
          "epsilon",
          "epsilo",
          "epsillon",
          "varepsilon",
          "empty",
          "emptystring",
          "lambda",
          "nothing",
          "blank",
          "vazio",
          "vacio",
          "vacío",
          "vide",
          "rien",
          "leer",
          "vuoto",
          "空",
          "пусто");

  /** Keywords elsewhere, what a keyboard has, and what becomes of ε in another encoding. */
  private static final Set<String> STAND_INS =
      Set.of(
          "null", "nil", "none", "e", "!", "#", "^", "@", "&", "$", "?", "~", "`", "£", "\\l",
          "\\e", "∅", "ø", "ξ", "å", "îµ", "\uFFFD");

  private EmptyWords() {}

  static boolean mayMeanEmpty(String word) {
    return isWordForEmpty(word) || STAND_INS.contains(word.toLowerCase(Locale.ROOT));
  }

  static boolean isWordForEmpty(String word) {
    StringBuilder letters = new StringBuilder();
    for (char c : word.toLowerCase(Locale.ROOT).toCharArray()) {
      letters.append("<>_\\%$ -".indexOf(c) < 0 ? String.valueOf(c) : "");
    }
    return EpsilonSpellings.canMean(word) || WORDS.contains(letters.toString());
  }

  /** Replaces by ε the words that mean it. They have no rule, and stand as whole alternatives. */
  static void replace(List<RawRule> rules, NamesInRules vocabulary, ReadingLog log) {
    WholeAlternatives uses = new WholeAlternatives(rules);
    for (Lexeme first : vocabulary.undeclared.values()) {
      String word = first.text();
      if (uses.standsAlone(word) && meansEmpty(first, uses, rules, vocabulary, log)) {
        rules.forEach(
            rule ->
                rule.words()
                    .replaceAll(
                        use -> use.isName(word) ? new Lexeme(Kind.QUOTED, "", use.span()) : use));
      }
    }
  }

  /** Quotes make a terminal, but some writers quote ε too. A declared terminal is not in doubt. */
  static void doubtQuoted(List<RawRule> rules, List<WrittenDirective> directives, ReadingLog log) {
    Set<String> suspects = new HashSet<>(List.of("ε", "ϵ", "λ", "epsilon"));
    directives.forEach(line -> line.words().forEach(word -> suspects.remove(word.text())));
    for (RawRule rule : rules) {
      List<Lexeme> words = rule.words();
      for (int i = 0; i < words.size(); i++) {
        Lexeme word = words.get(i);
        if (word.kind() == Kind.QUOTED
            && suspects.contains(word.text())
            && isWholeAlternative(words, i)) {
          String quoted = Quotes.quote(word.text());
          log.doubt(
              "quoted-empty",
              quoted + " is read as a terminal, and not as the empty string",
              word.span(),
              "write ε without quotes; if it is a terminal, add the line %token " + quoted);
        }
      }
    }
  }

  private static boolean isWholeAlternative(List<Lexeme> words, int at) {
    return (at == 0 || words.get(at - 1).isOperator("|") || words.get(at - 1).nesting() > 0)
        && (at + 1 == words.size()
            || words.get(at + 1).isOperator("|")
            || words.get(at + 1).nesting() < 0);
  }

  private static boolean meansEmpty(
      Lexeme first,
      WholeAlternatives uses,
      List<RawRule> rules,
      NamesInRules vocabulary,
      ReadingLog log) {
    String word = first.text();
    if (isWordForEmpty(word)) {
      log.note(word + " is read as ε.");
      return true;
    }
    boolean endsLists = uses.endsSeveralLists(word) && !hasKin(word, vocabulary);
    boolean standsIn = mayMeanEmpty(word);
    if (!endsLists && !(standsIn && isPlacedLikeEmpty(word, rules, vocabulary))) {
      return false;
    }
    boolean hasOtherWord =
        Stream.of("ε", "ϵ", "eps", "epsilon", "λ", "").anyMatch(vocabulary::isSymbol);
    if (!standsIn && (hasOtherWord || word.matches("[\\p{Alnum};.)\\]}]|(?i:end|eof)"))) {
      return false;
    }
    boolean isEmpty = standsIn ? endsLists || !hasOtherWord : word.length() == 1;
    log.doubt(
        "maybe-empty",
        first,
        isEmpty ? "ε" : "a terminal",
        "write eps for the empty string, or ε in a UTF-8 file");
    return isEmpty;
  }

  /** Says whether the file has terminals of the word's own sort: letters, or constants. */
  private static boolean hasKin(String word, NamesInRules vocabulary) {
    return word.equals("e")
        ? vocabulary.isSymbol("d") || vocabulary.isSymbol("f")
        : word.length() > 2 && Stream.of("true", "True", "TRUE").anyMatch(vocabulary::isSymbol);
  }

  /** An ε stands beside longer alternatives, and not in a list of like words. */
  private static boolean isPlacedLikeEmpty(
      String word, List<RawRule> rules, NamesInRules vocabulary) {
    Set<String> users = vocabulary.users(word);
    boolean besideLonger = word.charAt(0) > '~';
    int bars = 0;
    for (RawRule rule : rules) {
      List<Lexeme> words = users.contains(rule.head().text()) ? rule.words() : List.of();
      for (int i = 0; i < words.size(); i++) {
        bars += words.get(i).isOperator("|") ? 1 : 0;
        besideLonger |=
            !isBoundary(words, i) && (!isBoundary(words, i + 1) || vocabulary.isHead(words.get(i)));
      }
    }
    boolean inList = word.length() > 2 && users.size() == 1 && bars > 2;
    boolean endsInput = word.equals("$") && users.equals(Set.of(rules.get(0).head().text()));
    return !inList
        && !endsInput
        && ((besideLonger && !hasKin(word, vocabulary))
            || endsSeveralChoices(word, rules, vocabulary));
  }

  /** In exercises without an ε, an {@code e} that is the last choice of several rules is one. */
  private static boolean endsSeveralChoices(
      String word, List<RawRule> rules, NamesInRules vocabulary) {
    return word.equals("e")
        && vocabulary.users(word).size() > 1
        && !vocabulary.isSymbol("f")
        && !vocabulary.hasSymbol(EmptyWords::isWordForEmpty)
        && rules.stream().noneMatch(rule -> rule.words().isEmpty() || rule.last().isOperator("|"))
        && rules.stream().filter(rule -> rule.last().isName(word)).count() > 1;
  }
}

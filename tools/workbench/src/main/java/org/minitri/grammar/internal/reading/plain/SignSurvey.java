package org.minitri.grammar.internal.reading.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;

/** What a whole file does with its signs: which it quotes, and which are operators somewhere. */
final class SignSurvey {
  /** A file of so many rules has lists, so it needs recursion or EBNF. */
  private static final int RULES_OF_A_LANGUAGE = 5;

  private static final Set<String> SIGN_NAMES =
      Set.of("comma", "semi", "semicolon", "colon", "assign");

  final NamesInRules vocabulary;
  final Optional<Notation> given;
  final boolean namedEbnf;
  final List<SignPlaces> rules = new ArrayList<>();

  /** The signs that are certainly an operator somewhere. */
  final Set<String> provenOperators = new HashSet<>();

  /** The kinds of bracket that lack a partner somewhere. */
  final Set<String> unmatched = new HashSet<>();

  /** The signs that are written in quotes, or by a name such as LPAREN, when they are terminals. */
  final Set<String> spelledOut = new HashSet<>();

  /** Whether terminals stand in quotes, so that what is bare is notation. */
  final boolean quotesTerminals;

  int rulesWithBareTerminals;
  private boolean countsBraces;
  private int quotedSigns;
  private int namedSigns;
  private int commas;
  private int juxtapositions;
  private boolean hasRecursionOrEmpty;

  SignSurvey(
      List<RawRule> raw, NamesInRules vocabulary, Optional<Notation> given, boolean namedEbnf) {
    this.vocabulary = vocabulary;
    this.given = given;
    this.namedEbnf = namedEbnf;
    for (RawRule rule : raw) {
      rules.add(new SignPlaces(rule, vocabulary));
      survey(rules.get(rules.size() - 1));
    }
    quotesTerminals = given.isPresent() ? given.get() == Notation.EBNF : showsQuoting();
  }

  private boolean showsQuoting() {
    int signs = quotedSigns + (provenOperators.isEmpty() ? 0 : namedSigns);
    if (rulesWithBareTerminals > 0) {
      return signs > 3 * rulesWithBareTerminals;
    }
    return namedEbnf
        || signs > 0
        || vocabulary.quoted.stream().anyMatch(word -> word.matches("[A-Za-z]{2,}|[a-z]"));
  }

  private void survey(SignPlaces places) {
    List<Lexeme> words = places.rule().words();
    boolean hasBareTerminal = false;
    hasRecursionOrEmpty |= words.isEmpty() || places.rule().last().isOperator("|");
    for (int i = 0; i < words.size(); i++) {
      Lexeme word = words.get(i);
      juxtapositions += places.endsOperand(i) && places.startsOperand(i + 1) ? 1 : 0;
      hasRecursionOrEmpty |=
          word.isName(places.rule().head().text()) || EpsilonSpellings.canMean(word.text());
      countsBraces |= word.isOperator("}") && places.isCounted(i);
      if (word.kind() != Kind.OPERATOR) {
        surveySpelling(word);
      } else if (!word.isOperator("|")) {
        switch (places.evidence(i)) {
          case OPERATOR -> provenOperators.add(word.text());
          case UNMATCHED ->
              unmatched.add(word.text().replace(')', '(').replace(']', '[').replace('}', '{'));
          case TERMINAL -> hasBareTerminal |= !word.text().matches("[-.~^\"'\\\\…]|\\.[.*+]+");
          default -> commas += word.isOperator(",") ? 1 : 0;
        }
      }
    }
    rulesWithBareTerminals += hasBareTerminal ? 1 : 0;
  }

  private void surveySpelling(Lexeme word) {
    String text = word.text();
    if (word.kind() == Kind.QUOTED) {
      spelledOut.add(text);
      quotedSigns += text.matches("[()\\[\\]{}+*/=,<>-]|[:=<>!]=") ? 1 : 0;
    } else if (text.length() > 2 && !vocabulary.isHead(word)) {
      String name = text.toLowerCase(Locale.ROOT);
      if (name.contains("paren")
          || name.contains("brace")
          || name.contains("brack")
          || name.equals("<(>")) {
        spelledOut.add(name.contains("brace") ? "{" : name.contains("brack") ? "[" : "(");
        namedSigns++;
      } else if (!name.equals(text) && SIGN_NAMES.contains(name)) {
        namedSigns++;
      }
    }
  }

  /** ISO puts a comma between all the items of a sequence. */
  boolean commasJoin() {
    return quotesTerminals
        && (commas > juxtapositions
            || (spelledOut.contains(",") && rulesWithBareTerminals == 0)
            || given.isPresent());
  }

  /** Who writes {@code x*}, and also counts what is in braces, may use braces only to group. */
  boolean groupsWithBraces() {
    return countsBraces && provenOperators.contains("*") && !namedEbnf && given.isEmpty();
  }

  boolean isEbnfForCertain() {
    return namedEbnf || given.isPresent() || !provenOperators.isEmpty();
  }

  /** Says whether plain BNF would give this language no lists, or only its brackets no names. */
  boolean isOddAsBnf() {
    return (!hasRecursionOrEmpty && rules.size() >= RULES_OF_A_LANGUAGE)
        || (spelledOut.contains("(") && namedSigns > 0 && rulesWithBareTerminals == 0);
  }
}

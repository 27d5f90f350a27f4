package org.minitri.grammar.internal.reading.plain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.plain.SignPlaces.Evidence;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;

/**
 * Decides for each bare sign whether it is an operator of EBNF or a terminal, and so which notation
 * a file has. What a sign's place leaves open is settled by what the rest of the file does. If that
 * does not settle it either, the likelier reading is taken, and a doubt is logged.
 */
final class SignRoles {
  private enum Role {
    OPERATOR,
    GUESSED_OPERATOR,
    GUESSED_TERMINAL,
    TERMINAL
  }

  /** A file of so many rules has lists, so it needs recursion or EBNF. */
  private static final int RULES_OF_A_LANGUAGE = 5;

  private static final Set<String> SIGN_NAMES =
      Set.of("comma", "semi", "semicolon", "colon", "assign");

  private final Vocabulary vocabulary;
  private final Optional<Notation> given;
  private final boolean namedEbnf;
  private final ReadingLog log;
  private final List<SignPlaces> rules = new ArrayList<>();

  /**
   * The signs that are certainly an operator somewhere, and those that lack a partner somewhere.
   */
  private final Set<String> provenOperators = new HashSet<>();

  private final Set<String> unmatched = new HashSet<>();

  /** The signs that are written in quotes, or by a name such as LPAREN, when they are terminals. */
  private final Set<String> spelledOut = new HashSet<>();

  private final Set<String> operators = new TreeSet<>();
  private int rulesWithBareTerminals;
  private int quotedSigns;
  private int commas;
  private int juxtapositions;
  private boolean hasRecursionOrEmpty;
  private final boolean quotesTerminals;

  SignRoles(
      List<RawRule> raw,
      Vocabulary vocabulary,
      Optional<Notation> given,
      boolean namedEbnf,
      ReadingLog log) {
    this.vocabulary = vocabulary;
    this.given = given;
    this.namedEbnf = namedEbnf;
    this.log = log;
    for (RawRule rule : raw) {
      rules.add(new SignPlaces(rule, vocabulary));
      survey(rules.get(rules.size() - 1));
    }
    boolean quotesWords = false;
    for (String quoted : vocabulary.quoted) {
      quotesWords |= quoted.matches("[A-Za-z]{2,}|[a-z]");
    }
    quotesTerminals =
        given.isPresent()
            ? given.get() == Notation.EBNF
            : rulesWithBareTerminals == 0
                ? namedEbnf || quotesWords || quotedSigns > 0
                : quotedSigns > 3 * rulesWithBareTerminals;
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
        quotedSigns++;
      } else if (!name.equals(text) && SIGN_NAMES.contains(name)) {
        quotedSigns++;
      }
    }
  }

  /** Says whether terminals stand in quotes, so that what is bare is notation. */
  boolean quotesTerminals() {
    return quotesTerminals;
  }

  /** Returns the notation that {@link #assign} found. */
  Notation notation() {
    return !operators.isEmpty() || (quotesTerminals && (namedEbnf || given.isPresent()))
        ? Notation.EBNF
        : Notation.BNF;
  }

  /** Returns the rules, in which the signs that are terminals have become names. */
  List<RawRule> assign() {
    List<RawRule> assigned = new ArrayList<>();
    for (SignPlaces places : rules) {
      List<Lexeme> words = new ArrayList<>(places.rule().words());
      for (int i = 0; i < words.size(); i++) {
        words.set(i, assign(places, i, words));
      }
      assigned.add(places.rule().with(words));
    }
    if (!operators.isEmpty() && given.isEmpty() && !(namedEbnf && quotesTerminals)) {
      log.note(
          quotesTerminals
              ? "It is read as EBNF."
              : "It is read as EBNF with bare terminals. Its operators are "
                  + String.join(" ", operators));
    }
    return assigned;
  }

  private Lexeme assign(SignPlaces places, int at, List<Lexeme> words) {
    Lexeme word = words.get(at);
    if (word.kind() == Kind.NAME
        && quotesTerminals
        && word.text().startsWith("@")
        && GrammarLexer.LABEL.matcher(word.text()).matches()) {
      return new Lexeme(Kind.LABEL, word.text().substring(1), word.span());
    }
    if (word.kind() != Kind.OPERATOR || word.isOperator("|")) {
      return word;
    }
    int opener = places.isCloser(at) ? places.partner(at) : -1;
    boolean isOperator =
        opener >= 0 ? words.get(opener).kind() == Kind.OPERATOR : decide(places, at);
    if (!isOperator) {
      return word.as(Kind.NAME);
    }
    operators.add(word.text());
    boolean onlyGroups =
        places.partner(at) >= 0 && places.isCounted(Math.max(at, places.partner(at)));
    return onlyGroups
        ? new Lexeme(Kind.OPERATOR, places.isCloser(at) ? ")" : "(", word.span())
        : word;
  }

  private boolean decide(SignPlaces places, int at) {
    Lexeme sign = places.rule().words().get(at);
    Role role = role(places, at, sign.text());
    if (role == Role.GUESSED_OPERATOR) {
      log.doubt(
          "maybe-terminal",
          sign,
          "an operator of EBNF",
          "--notation ebnf or --notation bnf settles it for all signs");
    } else if (role == Role.GUESSED_TERMINAL) {
      log.doubt(
          "ebnf-in-bnf",
          sign,
          "a terminal, though it may be EBNF",
          "for EBNF, use --notation ebnf");
    }
    return role == Role.OPERATOR || role == Role.GUESSED_OPERATOR;
  }

  private Role role(SignPlaces places, int at, String sign) {
    Evidence evidence = places.evidence(at);
    if (given.isPresent() && !quotesTerminals) {
      boolean plainlyEbnf =
          evidence == Evidence.OPERATOR && (given.get() == Notation.BNF || places.isOpener(at));
      return plainlyEbnf ? Role.GUESSED_TERMINAL : Role.TERMINAL;
    }
    if (evidence == Evidence.TERMINAL) {
      boolean trailingComma = sign.equals(",") && commasJoin() && places.endsOperand(at - 1);
      return trailingComma ? Role.OPERATOR : Role.TERMINAL;
    }
    if (sign.equals(",")) {
      return commasJoin() ? Role.OPERATOR : Role.TERMINAL;
    }
    return quotesTerminals
        ? amongQuotedTerminals(evidence, sign)
        : amongBareTerminals(evidence, sign);
  }

  /** ISO puts a comma between all the items of a sequence. */
  private boolean commasJoin() {
    return quotesTerminals
        && (commas > juxtapositions
            || (spelledOut.contains(",") && rulesWithBareTerminals == 0)
            || given.isPresent());
  }

  /** A bracket without a partner stays an operator in EBNF, so that it is reported as a mistake. */
  private Role amongQuotedTerminals(Evidence evidence, String sign) {
    boolean unfit =
        evidence == Evidence.POINTLESS_OPERATOR
            || (evidence == Evidence.LIKELY_TERMINAL
                && (rulesWithBareTerminals > 0 || !isEbnfForCertain())
                && !"[{".contains(sign));
    if (!unfit || spelledOut.contains(sign) || given.isPresent()) {
      boolean plainInBnf =
          evidence == Evidence.UNMATCHED || (evidence == Evidence.NONE && "*+?".contains(sign));
      return plainInBnf && !isEbnfForCertain() && !spelledOut.contains(sign)
          ? Role.TERMINAL
          : Role.OPERATOR;
    }
    return isEbnfForCertain() ? Role.GUESSED_TERMINAL : Role.TERMINAL;
  }

  private boolean isEbnfForCertain() {
    return namedEbnf || given.isPresent() || !provenOperators.isEmpty();
  }

  private Role amongBareTerminals(Evidence evidence, String sign) {
    boolean proven = provenOperators.contains(sign);
    boolean optionOrLoop = sign.equals("[") || sign.equals("{");
    // Who writes x* has no need of {x}.
    boolean superseded =
        optionOrLoop && !proven && provenOperators.contains(sign.equals("{") ? "*" : "?");
    // A language whose blocks have an end has no other use for braces.
    boolean settled =
        proven && (!sign.equals("{") || vocabulary.isSymbol("end") || vocabulary.isSymbol("END"));
    return switch (evidence) {
      case OPERATOR -> unmatched.contains(sign) ? Role.GUESSED_TERMINAL : Role.OPERATOR;
      case LIKELY_OPERATOR ->
          superseded || unmatched.contains(sign)
              ? Role.TERMINAL
              : settled ? Role.OPERATOR : Role.GUESSED_OPERATOR;
      case NONE -> {
        boolean needsEbnf =
            isEbnfForCertain() || (!hasRecursionOrEmpty && rules.size() >= RULES_OF_A_LANGUAGE);
        boolean likely = proven || (optionOrLoop && !superseded && needsEbnf);
        yield !likely
            ? Role.TERMINAL
            : settled || spelledOut.contains(sign) ? Role.OPERATOR : Role.GUESSED_OPERATOR;
      }
      case LIKELY_TERMINAL ->
          !optionOrLoop || !proven
              ? Role.TERMINAL
              : spelledOut.contains(sign) ? Role.OPERATOR : Role.GUESSED_TERMINAL;
      case POINTLESS_OPERATOR, UNMATCHED, TERMINAL -> Role.TERMINAL;
    };
  }
}

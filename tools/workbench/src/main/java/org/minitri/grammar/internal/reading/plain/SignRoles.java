package org.minitri.grammar.internal.reading.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.plain.SignPlaces.Evidence;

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

  private final SignSurvey file;
  private final ReadingLog log;
  private final Set<String> operators = new TreeSet<>();

  SignRoles(SignSurvey file, ReadingLog log) {
    this.file = file;
    this.log = log;
  }

  /** Returns the notation that {@link #assign} found. */
  Notation notation() {
    return !operators.isEmpty()
            || (file.quotesTerminals && (file.namedEbnf || file.given.isPresent()))
        ? Notation.EBNF
        : Notation.BNF;
  }

  /** Returns the rules, in which the signs that are terminals have become names. */
  List<RawRule> assign() {
    List<RawRule> assigned = new ArrayList<>();
    for (SignPlaces places : file.rules) {
      List<Lexeme> words = new ArrayList<>(places.rule().words());
      for (int i = 0; i < words.size(); i++) {
        words.set(i, assign(places, i, words));
      }
      assigned.add(places.rule().with(words));
    }
    if (!operators.isEmpty() && file.given.isEmpty() && !(file.namedEbnf && file.quotesTerminals)) {
      log.note(
          file.quotesTerminals
              ? "It is read as EBNF."
              : "It is read as EBNF with bare terminals. Its operators are "
                  + String.join(" ", operators));
    }
    return assigned;
  }

  private Lexeme assign(SignPlaces places, int at, List<Lexeme> words) {
    Lexeme word = words.get(at);
    if (word.kind() == Kind.NAME
        && file.quotesTerminals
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
    return places.partner(at) >= 0 && onlyGroups(places, at)
        ? new Lexeme(Kind.OPERATOR, places.isCloser(at) ? ")" : "(", word.span())
        : word;
  }

  /** Says whether a bracket and its partner mean no more than parentheses do. */
  private boolean onlyGroups(SignPlaces places, int at) {
    if (places.isCounted(Math.max(at, places.partner(at)))) {
      return true;
    }
    int opener = Math.min(at, places.partner(at));
    boolean groups = file.groupsWithBraces() && places.isChoiceInBraces(opener);
    if (groups && at == opener) {
      log.doubt(
          "maybe-loop",
          places.rule().words().get(at),
          "the start of a group, not of a loop",
          "write * after a loop, and a group in parentheses");
    }
    return groups;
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
    if (file.given.isPresent() && !file.quotesTerminals) {
      boolean plainlyEbnf =
          evidence == Evidence.OPERATOR
              && (file.given.get() == Notation.BNF || places.isOpener(at));
      return plainlyEbnf ? Role.GUESSED_TERMINAL : Role.TERMINAL;
    }
    if (evidence == Evidence.TERMINAL) {
      boolean trailingComma = sign.equals(",") && file.commasJoin() && places.endsOperand(at - 1);
      return trailingComma ? Role.OPERATOR : Role.TERMINAL;
    }
    if (sign.equals(",")) {
      return file.commasJoin() ? Role.OPERATOR : Role.TERMINAL;
    }
    return file.quotesTerminals
        ? amongQuotedTerminals(evidence, sign)
        : amongBareTerminals(evidence, sign);
  }

  /** A bracket without a partner stays an operator in EBNF, so that it is reported as a mistake. */
  private Role amongQuotedTerminals(Evidence evidence, String sign) {
    if (file.spelledOut.contains(sign) || file.given.isPresent()) {
      return Role.OPERATOR;
    }
    boolean certain = file.isEbnfForCertain();
    Role terminal = certain ? Role.GUESSED_TERMINAL : Role.TERMINAL;
    return switch (evidence) {
      case OPERATOR, LIKELY_OPERATOR -> Role.OPERATOR;
      case NONE -> certain || isOptionOrLoop(sign) ? Role.OPERATOR : Role.TERMINAL;
      case LIKELY_TERMINAL -> {
        if (certain && file.rulesWithBareTerminals == 0) {
          yield Role.OPERATOR;
        }
        yield isOptionOrLoop(sign) ? Role.GUESSED_OPERATOR : terminal;
      }
      case UNMATCHED -> certain ? Role.OPERATOR : Role.TERMINAL;
      case POINTLESS_OPERATOR, TERMINAL -> terminal;
    };
  }

  private static boolean isOptionOrLoop(String sign) {
    return sign.equals("[") || sign.equals("{");
  }

  private Role amongBareTerminals(Evidence evidence, String sign) {
    boolean proven = file.provenOperators.contains(sign);
    boolean optionOrLoop = isOptionOrLoop(sign);
    // Who writes x* has no need of {x}.
    boolean superseded =
        optionOrLoop && !proven && file.provenOperators.contains(sign.equals("{") ? "*" : "?");
    // A language whose blocks have an end has no other use for braces.
    boolean settled =
        proven
            && (!sign.equals("{")
                || file.vocabulary.isSymbol("end")
                || file.vocabulary.isSymbol("END"));
    return switch (evidence) {
      case OPERATOR ->
          file.unmatched.contains(sign) && !file.spelledOut.contains(sign)
              ? Role.GUESSED_TERMINAL
              : Role.OPERATOR;
      case LIKELY_OPERATOR ->
          superseded || file.unmatched.contains(sign)
              ? Role.TERMINAL
              : settled ? Role.OPERATOR : Role.GUESSED_OPERATOR;
      case NONE -> {
        boolean needsEbnf = file.isEbnfForCertain() || file.isOddAsBnf();
        boolean likely = proven || (optionOrLoop && !superseded && needsEbnf);
        yield !likely
            ? Role.TERMINAL
            : settled || file.spelledOut.contains(sign) ? Role.OPERATOR : Role.GUESSED_OPERATOR;
      }
      case LIKELY_TERMINAL ->
          !optionOrLoop || !proven
              ? Role.TERMINAL
              : file.spelledOut.contains(sign) ? Role.OPERATOR : Role.GUESSED_TERMINAL;
      case POINTLESS_OPERATOR, UNMATCHED, TERMINAL -> Role.TERMINAL;
    };
  }
}

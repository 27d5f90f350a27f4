package org.minitri.repair.internal.mistakes;

import static org.minitri.repair.internal.search.CostScale.EVIDENT;
import static org.minitri.repair.internal.search.CostScale.GENERAL;
import static org.minitri.repair.internal.search.CostScale.LEAST;
import static org.minitri.repair.internal.search.CostScale.OBVIOUS;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;
import org.minitri.repair.internal.search.CostScale;
import org.minitri.repair.internal.search.ParseStack;

/**
 * How unlikely each mistake in a single token is, on the {@link CostScale}. It goes by the token's
 * role and by the text around it, so it holds for any language.
 */
final class MistakeCosts {
  static final int MISSPELLING = 40;
  private static final int CONFUSION = 60;
  private static final int REPETITION = 65;
  private static final int LOST_COMMA = 65;

  // For the other tokens that are often or sometimes left out.
  private static final int OFTEN = 70;
  private static final int SOMETIMES = 80;

  /** The likeliest reading of a text that could well mean something else. */
  static final int PLAUSIBLE = EVIDENT + 1;

  static final int INVENTION = 115;
  static final int SWAP = 125;
  static final int REPLACEMENT = 140;

  /** What each further token of one insertion adds. */
  static final int FURTHER_TOKEN = 45;

  /** What a repair adds if it touches the one before. */
  static final int CROWDING = 45;

  /** Each of these is easily typed for another of its group. */
  private static final List<Set<String>> CONFUSED =
      List.of(
          Set.of("=", ":=", "~", ":"),
          Set.of("==", ":=", "~", "="),
          Set.of("<-", ":="),
          Set.of("=:", ":="),
          Set.of("-", "~"),
          Set.of("is", "~"),
          Set.of(";", ",", ":"),
          Set.of(".", ",", ";"),
          Set.of(")", "]", "}"),
          Set.of("(", "[", "{"),
          Set.of("then", "do"));

  private static final Set<String> OFTEN_ABBREVIATED =
      Set.of("procedure", "function", "constant", "variable");

  private final ProgramText text;
  private final TokenRoles roles;

  MistakeCosts(ProgramText text) {
    this.text = text;
    this.roles = text.roles;
  }

  int ofInserting(int terminal, int before, ParseStack stack) {
    boolean atLineBreak = text.startsLine(before);
    String previous = before > 0 && text.isName(before - 1) ? text.spelling(before - 1) : "";
    boolean isRequired = stack.required().isAt(terminal);
    if (roles.isOperator(terminal) && !(isRequired && roles.isFixed(terminal))) {
      return atLineBreak ? REPLACEMENT : INVENTION;
    } else if (!roles.isFixed(terminal)) {
      return INVENTION;
    } else if (roles.is(terminal, "(") && text.names.isStandardProcedure(previous)) {
      return LEAST;
    } else if (roles.isSeparator(terminal)) {
      return roles.is(terminal, ",") ? LOST_COMMA : atLineBreak ? OBVIOUS : SOMETIMES;
    } else if (roles.isCloser(terminal)) {
      return roles.isKeyword(terminal) ? SOMETIMES : OFTEN;
    } else if (roles.is(terminal, ":=")) {
      // A word that is no variable may start a command of another language, as 'assert' does.
      boolean isVariable = previous.isEmpty() || text.names.isDeclaredOrAssigned(previous);
      return isVariable ? SOMETIMES : atLineBreak ? INVENTION : PLAUSIBLE;
    } else if (roles.isKeyword(terminal)
        && (isRequired || (roles.isConnective(terminal) && !roles.startsPhrase(terminal)))) {
      return ofInsertingConnective(terminal, before);
    }
    boolean isUsual = isRequired || roles.isOneOf(terminal, ":~") || roles.declaresName(terminal);
    return isUsual ? SOMETIMES : GENERAL + 5;
  }

  private int ofInsertingConnective(int terminal, int before) {
    if (before == text.last()) {
      return PLAUSIBLE; // What the keyword leads to is missing too, or stands before it.
    }
    return roles.is(terminal, "else") ? SOMETIMES : OFTEN;
  }

  int ofInsertingBoth(int first, int second, int before, ParseStack stack, ParseStack between) {
    int cost = ofInserting(first, before, stack);
    if (roles.is(first, "(") && roles.is(second, ")") && before > 0) {
      String name = text.spelling(before - 1);
      boolean isRoutine = text.names.isCalled(name) || text.names.isDeclared(name);
      return Math.min(cost + 10, isRoutine ? EVIDENT : PLAUSIBLE);
    }
    return cost + Math.max(ofInserting(second, before, between), CONFUSION);
  }

  /** Once a keyword has been declared as a name, it will be used as one. */
  int ofKeywordAsName(int token) {
    return text.names.isDeclared(text.spelling(token)) ? MISSPELLING : GENERAL - 5;
  }

  int ofDeleting(int token, int error) {
    int terminal = text.terminal(token);
    boolean separatesNothing =
        text.endsPhrase(token + 1) || (error == token + 1 && text.isKeyword(error));
    if (roles.isSeparator(terminal) && separatesNothing) {
      return roles.is(terminal, ",") ? PLAUSIBLE : OBVIOUS; // After ',' an item may be missing.
    }
    if (token > 0 && text.spelling(token).equals(text.spelling(token - 1))) {
      return isNeverMeantTwice(terminal)
          ? (text.startsLine(token) ? SOMETIMES : REPETITION)
          : PLAUSIBLE;
    }
    if (text.isIllegal(token)) {
      return PLAUSIBLE;
    }
    // A name or an operator that the parser took was more likely meant than not.
    boolean isValue = !roles.isFixed(terminal) || roles.isOperator(terminal);
    return !isValue || token == error ? GENERAL : INVENTION + 5;
  }

  /** Other languages have '..', '::' and 'end end', and two equal names may be two operands. */
  private boolean isNeverMeantTwice(int terminal) {
    return !roles.closesLines(terminal)
        && (roles.isSeparator(terminal)
            || roles.isCloser(terminal)
            || roles.declaresName(terminal)
            || (roles.isKeyword(terminal) && !roles.startsPhrase(terminal)));
  }

  /** Returns the cost of reading a token as the one that is spelt {@code meant}. */
  int ofReplacing(int token, String meant, ParseStack stack) {
    String written = text.spelling(token);
    if (CONFUSED.stream().noneMatch(group -> group.contains(written) && group.contains(meant))) {
      boolean isAkin =
          (text.isSeparator(token)
                  && roles.separators().stream().anyMatch(each -> roles.is(each, meant)))
              || (written.endsWith("=") && meant.endsWith(written));
      return isAkin ? PLAUSIBLE : REPLACEMENT;
    }
    if (isUnlikely(meant, token, stack)) {
      return REPLACEMENT + 5;
    }
    if (meansSomethingElsewhere(token, meant, stack)) {
      return PLAUSIBLE;
    }
    return written.equals("=") ? MISSPELLING : CONFUSION;
  }

  /** Tells whether nobody would have meant a mark there, easily confused though it is. */
  private boolean isUnlikely(String meant, int token, ParseStack stack) {
    return switch (meant) {
      case "." -> !text.touchesPrevious(token + 1) && token + 1 < text.last();
      case "," -> stack.required().isOwedByRepair();
      case "~", "-" -> stack.phrase() != null; // There it would be a prefix operator.
      // Types have capitals, so this is a list of names.
      case ":" ->
          text.spelling(token).equals(",")
              && text.isName(token + 1)
              && Character.isLowerCase(text.spelling(token + 1).charAt(0));
      default -> false;
    };
  }

  /** Tells whether a mark is sound where it stands in some other language. */
  private boolean meansSomethingElsewhere(int token, String meant, ParseStack stack) {
    String written = text.spelling(token);
    boolean joinsWords = text.touchesPrevious(token) && text.touchesPrevious(token + 1);
    return switch (meant) {
      // var done := false
      case ":" -> !text.isKeyword(token + 1) && !text.names.isType(text.spelling(token + 1));
      // p(size: 1), v.norm()
      case "," -> !written.equals(";");
      case ";" -> joinsWords && !written.equals(",");
      // a := b := 0
      case "=", "==" -> isOperatorNext(stack) && !isInCondition(stack);
      default -> false;
    };
  }

  private boolean isOperatorNext(ParseStack stack) {
    BitSet expected = stack.expected();
    return expected.cardinality() > 1 && expected.stream().anyMatch(roles::isOperator);
  }

  private boolean isInCondition(ParseStack stack) {
    return Stream.of("then", "do", ")").anyMatch(word -> roles.is(stack.nextRequired(), word));
  }

  /** Returns the cost of reading a name as a keyword, which is the general one if they differ. */
  int ofMisspelling(String name, String keyword) {
    String written = name.toLowerCase(Locale.ROOT);
    String meant = keyword.toLowerCase(Locale.ROOT);
    if (written.equals(meant)) {
      return LEAST;
    }
    if (abbreviates(meant, written) || abbreviates(written, meant)) {
      return MISSPELLING;
    }
    int distance =
        Math.abs(written.length() - meant.length()) > 2
            ? -1
            : new DamerauLevenshteinDistance(2).apply(written, meant);
    if (distance == 1) {
      // Names such as n and id are near 'in' by chance, and 'when' is near 'then'.
      boolean byChance =
          (meant.length() == 2 && !new StringBuilder(written).reverse().toString().equals(meant))
              || ForeignKeywords.has(written)
              || text.names.isDeclared(name);
      return byChance ? PLAUSIBLE : MISSPELLING;
    }
    return distance == 2 && meant.length() >= 5 ? PLAUSIBLE : REPLACEMENT;
  }

  private static boolean abbreviates(String start, String word) {
    return OFTEN_ABBREVIATED.contains(word) && start.length() > 2 && word.startsWith(start);
  }
}

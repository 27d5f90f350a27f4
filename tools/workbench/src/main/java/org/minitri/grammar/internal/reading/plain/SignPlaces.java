package org.minitri.grammar.internal.reading.plain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.RuleParser;

/** What the place of a bare sign in its rule shows: an operator of EBNF, or a terminal. */
final class SignPlaces {
  /** From the one end to the other. */
  enum Evidence {
    OPERATOR,
    LIKELY_OPERATOR,
    NONE,
    LIKELY_TERMINAL,
    /** It could be an operator, but nobody would write that one. */
    POINTLESS_OPERATOR,
    /** A bracket without a partner. */
    UNMATCHED,
    TERMINAL
  }

  private static final Set<String> SEPARATORS =
      Set.of(
          ",", ";", "+", "-", "*", "/", "else", "ELSE", "COMMA", "SEMI", "=", ":=", ":", "and",
          "or", "&&", "||");
  private static final String BRACKET_PAIRS = "()[]{}";
  private static final String INDEX =
      "(?i)<?(?:.*(?:exp|num|int|index|size|const|elem|dim|range).*|e|id)";
  private static final String LIST = "(?i).*(?:.s|list[ae]?.*|seq.*|body|block)>?";

  private final RawRule rule;
  private final List<Lexeme> words;
  private final NamesInRules vocabulary;

  /** For each bracket, the place of the other one, or -1. */
  private final int[] partner;

  /** The opening brackets that hold a bar with something on either side. */
  private final BitSet holdsChoice = new BitSet();

  /** For each bracket, how much more often it stands in quotes than its partner does. */
  private final Map<String, Integer> quotedBrackets = new HashMap<>();

  SignPlaces(RawRule rule, NamesInRules vocabulary) {
    this.rule = rule;
    this.words = rule.words();
    this.vocabulary = vocabulary;
    partner = new int[words.size()];
    Arrays.fill(partner, -1);
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).kind() == Kind.QUOTED) {
        countIfBracket(text(i));
      } else if (isOpener(i)) {
        open.push(i);
      } else if (!open.isEmpty()
          && is(i, "|")
          && i > open.element() + 1
          && !isCloser(i + 1)
          && !is(i + 1, "|")) {
        holdsChoice.set(open.element());
      } else if (!open.isEmpty()
          && isCloser(i)
          && text(i).equals(RuleParser.BRACKETS.get(text(open.element())))) {
        partner[i] = open.pop();
        partner[partner[i]] = i;
      }
    }
  }

  private void countIfBracket(String quoted) {
    int place = quoted.length() == 1 ? BRACKET_PAIRS.indexOf(quoted) : -1;
    if (place >= 0) {
      quotedBrackets.merge(quoted, 1, Integer::sum);
      quotedBrackets.merge(String.valueOf(BRACKET_PAIRS.charAt(place ^ 1)), -1, Integer::sum);
    }
  }

  RawRule rule() {
    return rule;
  }

  int partner(int at) {
    return partner[at];
  }

  /** Returns the evidence on any sign but the bar. That of a closing bracket is its partner's. */
  Evidence evidence(int at) {
    if (isOpener(at) || isCloser(at)) {
      boolean alone = endsAlternative(at - 1) && endsAlternative(at + 1);
      return alone || (partner[at] < 0 && quotedBrackets.getOrDefault(text(at), 0) < 0)
          ? Evidence.TERMINAL
          : partner[at] < 0
              ? Evidence.UNMATCHED
              : ofBrackets(Math.min(at, partner[at]), Math.max(at, partner[at]));
    }
    if (is(at, ",")) {
      return endsOperand(at - 1) && startsOperand(at + 1) ? Evidence.NONE : Evidence.TERMINAL;
    }
    return isPostfix(at) ? ofPostfix(at) : Evidence.TERMINAL;
  }

  private Evidence ofPostfix(int at) {
    if (!endsOperand(at - 1)) {
      return Evidence.TERMINAL;
    }
    Lexeme operand = words.get(at - 1);
    boolean attached = operand.touches(words.get(at));
    boolean infix =
        startsOperand(at + 1) && (!attached || words.get(at).touches(words.get(at + 1)));
    if (isCloser(at - 1)) {
      boolean choice = partner[at - 1] >= 0 && holdsChoice.get(partner[at - 1]);
      return infix && !choice ? Evidence.LIKELY_TERMINAL : Evidence.OPERATOR;
    }
    if (infix && operand.kind() == Kind.NAME) {
      return isOwnHead(at - 1) || isOwnHead(at + 1)
          ? Evidence.POINTLESS_OPERATOR
          : Evidence.LIKELY_TERMINAL;
    }
    if (!attached) {
      return operand.kind() == Kind.PATTERN
          ? Evidence.OPERATOR
          : infix ? Evidence.LIKELY_TERMINAL : Evidence.NONE;
    }
    if (isOwnHead(at - 1) && endsAlternative(at - 2) && endsAlternative(at + 1)) {
      return Evidence.POINTLESS_OPERATOR; // A pointer type.
    }
    boolean keyword =
        operand.kind() == Kind.NAME
            && !vocabulary.isHead(operand)
            && !operand.text().startsWith("<");
    return keyword ? Evidence.LIKELY_OPERATOR : Evidence.OPERATOR;
  }

  private Evidence ofBrackets(int from, int to) {
    if (to == from + 1) {
      return Evidence.POINTLESS_OPERATOR;
    }
    if (isCounted(to)) {
      return Evidence.OPERATOR;
    }
    if (holdsChoice.get(from)) {
      return from == 0 && to == words.size() - 1 ? Evidence.LIKELY_OPERATOR : Evidence.OPERATOR;
    }
    boolean single = to == from + 2;
    if (is(from, "(")) {
      boolean doubled =
          holdsChoice.get(from + 1) && partner[from + 1] == to - 2 && isPostfix(to - 1);
      if (doubled && endsAlternative(from - 1)) {
        return Evidence.OPERATOR;
      }
      return single && vocabulary.isHead(words.get(from + 1))
          ? Evidence.POINTLESS_OPERATOR
          : Evidence.LIKELY_TERMINAL;
    }
    boolean afterName = from > 0 && words.get(from - 1).kind() == Kind.NAME;
    boolean repeatsWhatPrecedes = is(from, "{") && afterName && text(from - 1).equals(text(to - 1));
    if (repeatsWhatPrecedes
        || holdsChoice.get(from + 1)
        || (!single && SEPARATORS.contains(text(from + 1)))
        || (single && is(from, "[") && words.get(from + 1).kind() == Kind.OPERATOR)) {
      return Evidence.OPERATOR;
    }
    boolean likeIndex =
        is(from, "[")
            && afterName
            && !is(from + 1, "@")
            && (words.get(from - 1).touches(words.get(from))
                || (single
                    && text(from + 1).matches(INDEX)
                    && !text(from - 1).equalsIgnoreCase("return")));
    boolean likeBlock =
        is(from, "{") && (text(to - 1).matches(LIST) || isCloser(to - 1) || isPostfix(to - 1));
    if (likeIndex || likeBlock) {
      return Evidence.LIKELY_TERMINAL;
    }
    if (is(from, "{")
        && from == 0
        && to == words.size() - 1
        && rule.head().text().matches("(?i)<?program.?>?")) {
      return Evidence.LIKELY_OPERATOR;
    }
    boolean hugs =
        words.get(from).touches(words.get(from + 1))
            && from > 0
            && !words.get(from - 1).touches(words.get(from));
    return hugs && !vocabulary.headsAreLetters() ? Evidence.LIKELY_OPERATOR : Evidence.NONE;
  }

  /** Says whether a sign after these brackets tells how often, as in {x}+, [x]* and [[x]]*. */
  boolean isCounted(int closer) {
    boolean doubled =
        is(closer, "]") && is(closer + 1, "]") && partner[closer + 1] == partner[closer] - 1;
    int after = closer + (doubled ? 2 : 1);
    return isPostfix(after) && ofPostfix(after) == Evidence.OPERATOR;
  }

  boolean isChoiceInBraces(int opener) {
    return is(opener, "{") && holdsChoice.get(opener);
  }

  boolean startsOperand(int at) {
    return at < words.size() && (words.get(at).kind() != Kind.OPERATOR || isOpener(at));
  }

  boolean endsOperand(int at) {
    boolean afterOperand =
        at > 0 && (words.get(at - 1).kind() != Kind.OPERATOR || isCloser(at - 1));
    return at >= 0
        && (words.get(at).kind() != Kind.OPERATOR
            || isCloser(at)
            || (isPostfix(at) && afterOperand));
  }

  /** Says whether an alternative of the rule can end or start beside this place. */
  boolean endsAlternative(int at) {
    return at < 0 || at >= words.size() || is(at, "|");
  }

  boolean isOpener(int at) {
    return is(at, "(") || is(at, "[") || is(at, "{");
  }

  boolean isCloser(int at) {
    return is(at, ")") || is(at, "]") || is(at, "}");
  }

  boolean isPostfix(int at) {
    return is(at, "*") || is(at, "+") || is(at, "?");
  }

  private boolean isOwnHead(int at) {
    return words.get(at).isName(rule.head().text());
  }

  private boolean is(int at, String sign) {
    return at >= 0 && at < words.size() && words.get(at).isOperator(sign);
  }

  private String text(int at) {
    return words.get(at).text();
  }
}

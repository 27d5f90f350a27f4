package org.minitri.repair.internal.wording;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.minitri.grammar.internal.table.Row;
import org.minitri.parser.internal.wording.ErrorWording;
import org.minitri.repair.internal.fix.TextEdits;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;
import org.minitri.repair.internal.search.InsertedToken;
import org.minitri.repair.internal.search.ParseStack;
import org.minitri.repair.internal.search.Repair;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Says what is missing, given the repair that puts it in. */
final class InsertionMessages {
  private static final int MOST_TOKENS_SHOWN = 8;

  private final ProgramText text;
  private final TokenRoles roles;
  private final Repair repair;
  private final RepairPhrases words;
  private final int from;
  private final int terminal;

  InsertionMessages(ProgramText text, Repair repair) {
    this.text = text;
    this.roles = text.roles;
    this.repair = repair;
    this.words = new RepairPhrases(text, repair);
    this.from = repair.from();
    this.terminal = repair.firstTerminal();
  }

  /** Returns the error; {@code closed} says whether a later repair adds a closer. */
  Diagnostic error(boolean closed) {
    ParseStack required = repair.before().required();
    Row phrase = repair.before().phrase();
    if (phrase != null && isWholePhrase(required)) {
      return missingPhrase(requireNonNull(phrase.nameInMessages()));
    } else if (!roles.isFixed(terminal) || TextEdits.isAnyOperator(text, repair)) {
      return missingPhrase(
          phrase != null && standsAlone(phrase)
              ? requireNonNull(phrase.nameInMessages())
              : words.name(repair.inserted().get(0)));
    } else if (isOneOfSeveralKeywords(required)) {
      return ErrorWording.unexpected(text.tokens, from, words.expected(repair.before()))
          .withHelp(insertion());
    } else if (roles.opensBlock(terminal)) {
      return missingBlockOpener(closed);
    } else if (closed && roles.isOpeningBracket(terminal)) {
      return missingBrackets();
    } else if (roles.isCloser(terminal) && required.nextRequired() == terminal) {
      return unclosed(opener(required));
    }
    String code =
        roles.is(terminal, ";")
            ? "missing-semicolon"
            : roles.isKeyword(terminal) ? "missing-keyword" : "missing-symbol";
    String purpose = words.purpose().map(explanation -> ": " + explanation).orElse("");
    return error(
        code, roles.description(terminal) + " is missing " + place() + purpose, insertion());
  }

  private boolean isWholePhrase(ParseStack required) {
    List<Integer> shortest = required.shortest();
    return !required.isAtTerminal()
        && repair.inserted().stream()
            .map(InsertedToken::terminal)
            .limit(shortest.size())
            .toList()
            .equals(shortest);
  }

  /** With all that follows it lacking too, nothing shows which keyword of a choice was meant. */
  private boolean isOneOfSeveralKeywords(ParseStack required) {
    return from == repair.error()
        && repair.inventsToken()
        && required.nextRequired() == terminal
        && required.expected().stream().filter(roles::isKeyword).count() > 1;
  }

  /** Tells whether an invented name is the whole phrase, rather than the start of one. */
  private boolean standsAlone(Row phrase) {
    return repair.inserted().size() == 1
        && !roles.isOperator(terminal)
        && roles.blockOpeners().stream().noneMatch(phrase.first()::get)
        && !roles.isOneOf(text.terminal(from), ":(.[")
        && !roles.is(text.terminal(from), ":=");
  }

  private Diagnostic missingPhrase(String what) {
    return error("missing-phrase", what + " is missing " + place(), "write " + what + " here");
  }

  private Diagnostic missingBlockOpener(boolean closed) {
    String opener = roles.description(terminal);
    int closer = roles.closerOfBlock(terminal);
    Row phrase = repair.before().phrase();
    String item =
        phrase == null
            ? "phrase"
            : requireNonNull(phrase.nameInMessages()).replaceFirst("^an? ", "");
    String where = " before " + text.quote(from) + " on line " + text.line(from);
    String onlyOne =
        "only one %s can stand %s, unless several are put in '%s ... %s'"
            .formatted(
                item,
                from == 0 ? "in a program" : "after " + text.quote(from - 1),
                roles.symbol(terminal),
                roles.symbol(closer));
    String both =
        "insert %s%s, and %s after the last of the %ss"
            .formatted(opener, where, roles.description(closer), item);
    Diagnostic error =
        closed
            ? words.atError("missing-begin", onlyOne).withHelp(both)
            : words
                .atError("missing-begin", "a " + opener + " is missing" + where)
                .withHelp("insert " + opener + " there");
    int stuck = repair.error();
    return words
        .unclosedConstructAbove(stuck)
        .filter(construct -> !closed && text.terminal(stuck) == closer)
        .map(
            construct ->
                error.withNote(words.isNotClosedBy(construct, stuck), text.tokens.span(construct)))
        .orElseGet(() -> error.withNote("the " + item + "s start here", text.tokens.span(from)));
  }

  private Diagnostic missingBrackets() {
    String brackets = roles.is(terminal, "(") ? "parentheses" : "brackets";
    return Diagnostic.error(
            "missing-symbol",
            brackets + " are missing around the phrase that starts with " + text.quote(from),
            text.tokens.span(from))
        .withHelp("insert " + roles.description(terminal) + " before it, and close that after it");
  }

  private Diagnostic unclosed(int opener) {
    String closer = roles.description(terminal);
    String code = roles.isKeyword(terminal) ? "missing-end" : "unclosed-bracket";
    String message =
        "the %s on line %s is never closed: %s is missing"
            .formatted(text.quote(opener), text.line(opener), closer);
    Diagnostic error =
        words.isNear()
            ? error(code, message, insertion())
            : words
                .atError(code, message)
                .withHelp(
                    "put "
                        + closer
                        + " after line "
                        + text.line(from - 1)
                        + ", as the indentation suggests");
    return error.withNote("it is opened here", text.tokens.span(opener));
  }

  /** A bracket need not be the first token of its production, as in {@code proc p(}. */
  private int opener(ParseStack required) {
    int innermost = -1;
    int depth = 0;
    for (int token = from - 1; innermost < 0 && token >= required.opener(); token--) {
      if (text.terminal(token) == terminal) {
        depth++;
      } else if (roles.areBrackets(text.terminal(token), terminal) && depth-- == 0) {
        innermost = token;
      }
    }
    return innermost < 0 ? required.opener() : innermost;
  }

  private boolean startsWhatFollows() {
    return roles.isFixed(terminal)
        && !roles.isOperator(terminal)
        && !roles.followsItsNeighbour(terminal);
  }

  private String place() {
    return from == 0 || startsWhatFollows()
        ? "before " + text.quote(from)
        : "after " + text.quote(from - 1);
  }

  private String insertion() {
    if (repair.inventsToken()) {
      return "insert " + roles.description(terminal) + " and what must follow it";
    }
    List<InsertedToken> tokens = repair.inserted();
    return "insert '"
        + tokens.stream()
            .limit(MOST_TOKENS_SHOWN)
            .map(InsertedToken::spelling)
            .collect(joining(" "))
        + (tokens.size() > MOST_TOKENS_SHOWN ? " ...'" : "'");
  }

  private Diagnostic error(String code, String message, String help) {
    Span span = startsWhatFollows() ? text.tokens.span(from) : repair.span();
    return Diagnostic.error(code, message, span).withHelp(help);
  }
}

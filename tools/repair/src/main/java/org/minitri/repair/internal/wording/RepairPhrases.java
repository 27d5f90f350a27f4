package org.minitri.repair.internal.wording;

import java.util.BitSet;
import java.util.Optional;
import org.minitri.grammar.internal.table.Row;
import org.minitri.parser.internal.wording.ErrorWording;
import org.minitri.repair.internal.fix.TextEdits;
import org.minitri.repair.internal.language.Advice;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.search.InsertedToken;
import org.minitri.repair.internal.search.ParseStack;
import org.minitri.repair.internal.search.Repair;
import org.minitri.source.Diagnostic;

/** The pieces that the messages about one repair share. */
record RepairPhrases(ProgramText text, Repair repair) {
  /** The error of a repair that lies further back stands where the parser was stuck. */
  private static final int NEAR = 8;

  /** How many tokens before a closer its construct is looked for. */
  private static final int BACK = 1500;

  boolean isNear() {
    return repair.error() - repair.from() <= NEAR;
  }

  Diagnostic atError(String code, String message) {
    return Diagnostic.error(code, message, text.tokens.span(repair.error()));
  }

  /** Finds the 'while' or the like that a closer stands under, although it takes none. */
  Optional<Integer> unclosedConstructAbove(int closer) {
    int indent = text.indent(closer);
    boolean isAboveConnective = false;
    for (int token = closer - 1; token >= Math.max(0, closer - BACK); token--) {
      int terminal = text.terminal(token);
      if (!text.startsLine(token) || text.indent(token) > indent) {
        continue;
      }
      // An 'in' or an 'else' goes on with a construct that starts above it and above its parts.
      // So does a dialect's 'elsif' or '|'.
      boolean isForeign =
          text.isIllegal(token)
              || (isAboveConnective && text.isName(token) && text.indent(token) == indent);
      if (isForeign || (text.endsPhrase(token) && !text.roles.isCloser(terminal))) {
        isAboveConnective = true;
      } else if (!isAboveConnective || !text.roles.declaresName(terminal)) {
        boolean takesNone =
            text.indent(token) == indent
                && text.isKeyword(token)
                && !text.roles.isOpener(terminal)
                && !text.roles.isCloser(terminal);
        return takesNone ? Optional.of(token) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  String isNotClosedBy(int construct, int closer) {
    return "%s is not closed by %s in %s"
        .formatted(
            text.quote(construct), text.quote(closer), text.tokens.vocabulary().languageName());
  }

  /** Returns what a stack takes next, such as "a command, ';' or 'end'". */
  String expected(ParseStack stack) {
    BitSet terminals = stack.expected();
    Row phrase = stack.phrase();
    if (phrase != null) {
      terminals.andNot(phrase.first());
    }
    return ErrorWording.describe(
        text.tokens.vocabulary(), phrase == null ? null : phrase.nameInMessages(), terminals);
  }

  /** Names a token that is put in. One operator of many stands for any. */
  String name(InsertedToken token) {
    return TextEdits.isAnyOperator(text, repair)
        ? "an operator"
        : text.roles.description(token.terminal());
  }

  /** Returns what the repair's first token is for, if advice says so for this place. */
  Optional<String> purpose() {
    InsertedToken token = repair.inserted().get(0);
    ParseStack after = repair.before().after(token.terminal(), repair.from());
    Row next = after == null ? null : after.phrase();
    ParseStack required = repair.before().required();
    String construct = required.isAt(token.terminal()) ? text.spelling(required.opener()) : "";
    return text.advice.purposes().stream()
        .filter(purpose -> purpose.symbol().equals(text.language.table().nameOf(token.terminal())))
        .filter(purpose -> purpose.construct().isEmpty() || purpose.construct().equals(construct))
        .filter(
            purpose ->
                purpose.phrase().isEmpty()
                    || (next != null && purpose.phrase().equals(next.nameInMessages())))
        .map(Advice.Purpose::explanation)
        .findFirst();
  }
}

package org.minitri.repair.internal.wording;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.minitri.parser.internal.wording.ErrorWording;
import org.minitri.repair.internal.fix.TextEdits;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;
import org.minitri.repair.internal.mistakes.Mistake;
import org.minitri.repair.internal.search.CostScale;
import org.minitri.repair.internal.search.InsertedToken;
import org.minitri.repair.internal.search.ParseStack;
import org.minitri.repair.internal.search.Repair;
import org.minitri.repair.internal.search.Repair.Cause;
import org.minitri.source.Diagnostic;

/** Names the cause of a mistake, given the repairs that undo it. */
public final class RepairMessages {
  private final ProgramText text;
  private final TokenRoles roles;
  private final Repair repair;
  private final int from;
  private final RepairPhrases words;

  private RepairMessages(ProgramText text, Repair repair) {
    this.text = text;
    this.roles = text.roles;
    this.repair = repair;
    this.from = repair.from();
    this.words = new RepairPhrases(text, repair);
  }

  /** Returns the error for a mistake, without its edits. */
  public static Diagnostic of(ProgramText text, Mistake mistake) {
    Repair repair = mistake.first();
    RepairMessages messages = new RepairMessages(text, repair);
    if (repair.advice() != null) {
      return repair.advice().withFix(List.of());
    }
    return switch (mistake.isUnexplained() ? Cause.UNREADABLE : repair.cause()) {
      case MISSING -> new InsertionMessages(text, repair).error(mistake.isClosedByRepair());
      case EXTRA -> messages.extra();
      case WRONG -> messages.wrong();
      case SWAPPED -> messages.swapped();
      case MISSPELT -> messages.misspelt();
      case KEYWORD_AS_NAME -> messages.keywordAsName();
      case UNKNOWN_CONSTRUCT -> messages.unknownConstruct();
      case UNREADABLE, FOREIGN_SYNTAX -> messages.unreadable();
    };
  }

  /** Of text that nothing explains, all that is known is what the parser expected. */
  private Diagnostic unreadable() {
    ParseStack stack = repair.before();
    for (int token = from; token < repair.error(); token++) {
      stack = requireNonNull(stack.after(text.terminal(token), token));
    }
    return ErrorWording.unexpected(text.tokens, repair.error(), words.expected(stack));
  }

  private Diagnostic unknownConstruct() {
    String phrase = requireNonNull(requireNonNull(repair.before().phrase()).nameInMessages());
    String message = text.quote(from) + " starts no " + phrase.replaceFirst("^an? ", "") + " here";
    Diagnostic error = Diagnostic.error("unknown-construct", message, text.tokens.span(from));
    int last = repair.to() - 1;
    return text.line(last) == text.line(from)
        ? error
        : error.withNote("all up to here is taken for a part of it", text.tokens.span(last));
  }

  private Diagnostic keywordAsName() {
    return error(
        "keyword-as-name",
        text.quote(from) + " is a keyword, so it cannot be a name",
        "choose another name");
  }

  private Diagnostic extra() {
    String token = text.quote(from);
    int count = repair.to() - from;
    if (count > 1
        && !IntStream.range(from, repair.to()).allMatch(i -> roles.closesLines(text.terminal(i)))) {
      return extraRun(count);
    } else if (text.isIllegal(from)) {
      return ErrorWording.illegal(text.tokens, from).withHelp("remove it");
    } else if (roles.closesLines(text.terminal(from))) {
      return extraCloser(token);
    } else if (roles.is(text.terminal(from), ";")) {
      return error("extra-semicolon", whySemicolonIsExtra(), "remove the ';'");
    }
    return error("extra-token", token + " does not belong here" + expectation(), "remove " + token);
  }

  private Diagnostic extraRun(int count) {
    String token = text.quote(from);
    boolean isOneKind =
        IntStream.range(from, repair.to()).allMatch(i -> text.terminal(i) == text.terminal(from));
    if (isOneKind && text.isSeparator(from)) {
      return error("extra-token", token + " is repeated", "remove the extra " + token + " marks");
    }
    return TextEdits.dropsValue(text, repair)
        ? unreadable()
        : unreadable().withHelp("remove these " + count + " tokens");
  }

  private Diagnostic extraCloser(String closer) {
    String help =
        roles
            .openerOfBlock(text.terminal(from))
            .map(
                opener ->
                    "remove it, or add the " + roles.description(opener) + " that it belongs to")
            .orElse("remove it");
    Optional<Integer> construct = words.unclosedConstructAbove(from);
    if (construct.isPresent()) {
      return error("extra-end", words.isNotClosedBy(construct.get(), from), help)
          .withNote("it starts here", text.tokens.span(construct.get()));
    }
    if (!words.isNear()) {
      return words
          .atError("extra-end", "there is one " + closer + " too many")
          .withNote("by its indentation, this one closes nothing", repair.span())
          .withHelp(help);
    }
    return error(
        "extra-end",
        "this " + closer + " closes nothing: there is one " + closer + " too many",
        help);
  }

  private String whySemicolonIsExtra() {
    if (from > 0 && text.terminal(from - 1) == text.terminal(from)) {
      return "this ';' repeats the one before it";
    }
    boolean onlySeparates =
        (text.isKeyword(from + 1) || from + 1 == text.last())
            && text.endsPhrase(from + 1)
            && !roles.endsProduction(text.terminal(from));
    return "';' cannot stand before "
        + text.quote(from + 1)
        + (onlySeparates ? ": it separates, and does not end" : "");
  }

  /** What was expected says something only at the token where the parser was stuck. */
  private String expectation() {
    return from == repair.error() ? "; expected " + words.expected(repair.before()) : "";
  }

  private Diagnostic wrong() {
    InsertedToken meant = repair.inserted().get(0);
    String written = text.quote(from);
    String inItsPlace = "write " + words.name(meant) + " in its place";
    if (text.isIllegal(from) && !repair.isEvident()) {
      return ErrorWording.illegal(text.tokens, from).withHelp(inItsPlace);
    }
    if (meant.isInvented() || TextEdits.isAnyOperator(text, repair)) {
      return ErrorWording.unexpected(text.tokens, from, words.expected(repair.before()))
          .withHelp(inItsPlace);
    }
    String quoted = "'" + meant.spelling() + "'";
    if (TextEdits.isAssignmentInValue(text, repair)) {
      return error(
          "wrong-token",
          "an assignment cannot stand inside an expression",
          "make it a command of its own, or write " + quoted + " to compare");
    }
    String message =
        words
            .purpose()
            .filter(purpose -> repair.cost() < CostScale.GENERAL)
            .map(purpose -> purpose + ", not " + written)
            .orElse("expected " + quoted + ", but found " + written);
    return error("wrong-token", message, "replace " + written + " with " + quoted);
  }

  private Diagnostic swapped() {
    return error(
        "swapped-tokens",
        text.quote(from) + " and " + text.quote(from + 1) + " are in the wrong order",
        "put " + text.quote(from + 1) + " first");
  }

  private Diagnostic misspelt() {
    String symbol = roles.symbol(repair.firstTerminal());
    String keyword = roles.description(repair.firstTerminal());
    if (!text.spelling(from).equalsIgnoreCase(symbol)) {
      return error(
          "misspelt-keyword",
          text.quote(from) + " is not a keyword; did you mean " + keyword + "?",
          "write " + keyword);
    }
    String rule =
        symbol.equals(symbol.toLowerCase(Locale.ROOT))
            ? "keywords are in lower case"
            : "the keyword is spelt " + keyword;
    return error(
        "capitalised-keyword",
        rule + ", so " + text.quote(from) + " is read as a name",
        "write " + keyword);
  }

  private Diagnostic error(String code, String message, String help) {
    return Diagnostic.error(code, message, repair.span()).withHelp(help);
  }
}

package org.minitri.repair.internal.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;
import org.minitri.repair.internal.mistakes.Mistake;
import org.minitri.repair.internal.search.ChosenRepair;
import org.minitri.repair.internal.search.CostScale;
import org.minitri.repair.internal.search.InsertedToken;
import org.minitri.repair.internal.search.Repair;
import org.minitri.repair.internal.search.Repair.Cause;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/** Turns a repair into an edit of the user's text, spaced and laid out as a person would. */
public final class TextEdits {
  private static final String TIGHT_LEFT = ";,:.)]}";
  private static final String TIGHT_RIGHT = ".([{";

  private final ProgramText text;
  private final TokenRoles roles;
  private final Repair repair;
  private final String source;

  private TextEdits(ProgramText text, Repair repair) {
    this.text = text;
    this.roles = text.roles;
    this.repair = repair;
    this.source = text.tokens.source().text();
  }

  /** Returns the edits that undo a mistake, or none if a person must write some of the text. */
  public static List<Edit> of(ProgramText text, Mistake mistake) {
    List<Edit> edits = new ArrayList<>();
    for (ChosenRepair chosen : mistake.repairs()) {
      Optional<Edit> edit = new TextEdits(text, chosen.repair()).edit();
      if (edit.isEmpty() || mistake.isUnexplained()) {
        return List.of();
      }
      edits.add(edit.get());
      if (!mistake.hasOneCause()) {
        break;
      }
    }
    return edits;
  }

  /** Tells whether a repair puts in one operator where any other would do as well. */
  public static boolean isAnyOperator(ProgramText text, Repair repair) {
    return repair.cost() > CostScale.GENERAL
        && text.roles.isOperator(repair.firstTerminal())
        && repair.before().nextRequired() != repair.firstTerminal()
        && repair.before().expected().stream().filter(text.roles::isOperator).count() > 1;
  }

  /** Tells whether a repair reads an assignment as a comparison, outside any condition. */
  public static boolean isAssignmentInValue(ProgramText text, Repair repair) {
    return repair.cause() == Cause.WRONG
        && !repair.isEvident()
        && Set.of(":=", "=").contains(text.spelling(repair.from()))
        && Set.of("=", "==").contains(repair.inserted().get(0).spelling());
  }

  private Optional<Edit> edit() {
    Diagnostic advice = repair.advice();
    if (advice != null) {
      return advice.fix().stream().findFirst().map(edit -> apart(edit.span(), edit.replacement()));
    }
    if (repair.inventsToken() || (!repair.inserted().isEmpty() && needsAPerson())) {
      return Optional.empty();
    }
    return switch (repair.cause()) {
      case MISSING -> Optional.of(insertion());
      case EXTRA -> dropsValue(text, repair) ? Optional.empty() : Optional.of(deletion());
      case WRONG -> dropsValue(text, repair) ? Optional.empty() : Optional.of(replacement());
      case MISSPELT -> Optional.of(replacement());
      case SWAPPED -> Optional.of(swap());
      case KEYWORD_AS_NAME, FOREIGN_SYNTAX, UNKNOWN_CONSTRUCT, UNREADABLE -> Optional.empty();
    };
  }

  /** {@code x - 1} parses as {@code x := - 1}, but its writer may have meant {@code x := x - 1}. */
  private boolean needsAPerson() {
    int last = repair.inserted().get(repair.inserted().size() - 1).terminal();
    boolean makesOperatorAPrefix =
        repair.cause() == Cause.MISSING
            && roles.is(last, ":=")
            && roles.isOperator(text.terminal(repair.to()));
    return makesOperatorAPrefix
        || isAssignmentInValue(text, repair)
        || (repair.cause() != Cause.SWAPPED && isAnyOperator(text, repair));
  }

  /** Not even a guess drops a name, a literal or an operator, unless it is a known confusion. */
  public static boolean dropsValue(ProgramText text, Repair repair) {
    for (int token = repair.from(); token < repair.to(); token++) {
      int terminal = text.terminal(token);
      boolean isValue =
          text.isIllegal(token)
              ? text.spelling(token).codePoints().anyMatch(Character::isLetterOrDigit)
              : repair.cost() >= CostScale.GENERAL
                  && (!text.roles.isFixed(terminal) || text.roles.isOperator(terminal));
      if (isValue) {
        return true;
      }
    }
    return false;
  }

  private boolean isTightLeft(int terminal) {
    return roles.isOneOf(terminal, TIGHT_LEFT) && !roles.closesLines(terminal);
  }

  private boolean isTightRight(int terminal) {
    return roles.isOneOf(terminal, TIGHT_RIGHT) && !roles.opensBlock(terminal);
  }

  private Edit insertion() {
    int from = repair.from();
    int first = repair.firstTerminal();
    StringBuilder words = new StringBuilder();
    for (InsertedToken token : repair.inserted()) {
      words.append(words.isEmpty() || isTightLeft(token.terminal()) ? "" : " ");
      words.append(token.spelling());
    }
    if (from > 0
        && hasOwnLine(first)
        && text.startsLine(from)
        && !text.isSeparator(from)
        && !text.lineEnd().isEmpty()) {
      return onOwnLine(words.toString());
    }
    int opener = repair.before().required().opener();
    if (roles.closesLines(first)
        && text.isSeparator(from)
        && !text.startsLine(from)
        && text.startsLine(from + 1)
        && text.line(opener) < text.line(from)) {
      return new Edit(repair.span(), text.lineEnd() + text.margin(owner()) + words);
    }
    if (!text.startsLine(from) && repair.inserted().size() == 1 && isTightRight(first)) {
      int next = text.tokens.start(from);
      int start = text.isName(from - 1) ? text.tokens.end(from - 1) : next;
      return apart(new Span(start, next), words.toString());
    }
    if (from > 0 && roles.followsItsNeighbour(first)) {
      return apart(repair.span(), (isTightLeft(first) || isTightRight(first) ? "" : " ") + words);
    }
    int start = text.tokens.start(from);
    boolean ownLine = roles.opensBlock(first) && from < text.last() && !text.lineEnd().isEmpty();
    String after = isTightRight(first) ? "" : ownLine ? text.lineEnd() + text.margin(from) : " ";
    return apart(new Span(start, start), words + after);
  }

  private boolean hasOwnLine(int terminal) {
    return roles.closesLines(terminal)
        || roles.opensBlock(terminal)
        || roles.is(terminal, "in")
        || roles.is(terminal, "else");
  }

  /** Puts the words on a new line after that of the token before, under what they belong to. */
  private Edit onOwnLine(String words) {
    int from = repair.from();
    int end = Math.max(text.lineSpan(from - 1).end(), text.tokens.end(from - 1));
    String restOfLine = source.substring(text.tokens.end(from - 1), end).strip();
    // A comment that may run on over the line's end is no place for them.
    boolean isClear =
        restOfLine.isEmpty()
            || text.language.lineComments().stream().anyMatch(restOfLine::startsWith);
    int at = isClear ? end : text.tokens.end(from - 1);
    return new Edit(new Span(at, at), text.lineEnd() + text.margin(owner()) + words);
  }

  /** Returns a token on the line that the inserted words should stand under. */
  private int owner() {
    int opener = repair.before().required().opener();
    if (roles.opensBlock(repair.firstTerminal())) {
      return repair.from() - 1;
    }
    return repair.closesRepair() ? Math.max(0, opener - 1) : opener;
  }

  /** Takes the tokens' line with them if that holds nothing else, or else one space beside them. */
  private Edit deletion() {
    Span span = repair.span();
    int token = repair.from();
    Span line = text.lineSpan(token);
    if (text.startsLine(token)
        && source.substring(line.start(), span.start()).isBlank()
        && text.line(token) > 1
        && span.end() <= line.end()
        && source.substring(span.end(), line.end()).isBlank()) {
      return new Edit(
          new Span(text.tokens.source().line(text.line(token) - 1).end(), line.end()), "");
    }
    boolean spaceBefore = !text.startsLine(token) && source.startsWith(" ", span.start() - 1);
    boolean spaceAfter = source.startsWith(" ", span.end());
    if (spaceAfter && (spaceBefore || text.startsLine(token))) {
      return new Edit(new Span(span.start(), span.end() + 1), "");
    }
    return apart(
        spaceBefore && span.end() == line.end() ? new Span(span.start() - 1, span.end()) : span,
        "");
  }

  /** A mark such as ':' touches the token before it, but what replaces it may not. */
  private Edit replacement() {
    int meant = repair.firstTerminal();
    boolean space =
        text.touchesPrevious(repair.from())
            && isTightLeft(text.terminal(repair.from()))
            && !isTightLeft(meant)
            && !isTightRight(meant);
    return apart(repair.span(), (space ? " " : "") + repair.inserted().get(0).spelling());
  }

  private Edit swap() {
    int from = repair.from();
    String between = source.substring(text.tokens.end(from), text.tokens.start(from + 1));
    return apart(
        repair.span(),
        text.spelling(from + 1) + (between.isEmpty() ? " " : between) + text.spelling(from));
  }

  /** Adds the spaces that keep an edit from running into its neighbours. */
  private Edit apart(Span span, String replacement) {
    char before = span.start() == 0 ? ' ' : source.charAt(span.start() - 1);
    char after = span.end() == source.length() ? ' ' : source.charAt(span.end());
    if (replacement.isEmpty()) {
      return new Edit(span, join(before, after) ? " " : "");
    }
    return new Edit(
        span,
        (join(before, replacement.charAt(0)) ? " " : "")
            + replacement
            + (join(replacement.charAt(replacement.length() - 1), after) ? " " : ""));
  }

  private boolean join(char left, char right) {
    String both = String.valueOf(left) + right;
    return (Character.isLetterOrDigit(left) && Character.isLetterOrDigit(right))
        || text.language.hasToken(both)
        || text.tokens.vocabulary().comments().stream()
            .anyMatch(form -> form.opener().equals(both));
  }
}

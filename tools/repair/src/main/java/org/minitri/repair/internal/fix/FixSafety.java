package org.minitri.repair.internal.fix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.mistakes.Mistake;
import org.minitri.repair.internal.search.ChosenRepair;
import org.minitri.repair.internal.search.ParseStack;
import org.minitri.repair.internal.search.Repair;
import org.minitri.repair.internal.search.Repair.Cause;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Source;

/**
 * The one rule by which an edit is safe or a guess. It is safe if both of these hold.
 *
 * <ol>
 *   <li><b>The text shows the mistake.</b> Its repair is {@linkplain Repair#isEvident evident}, and
 *       no different one does as well.
 *   <li><b>The code around it was understood.</b> That is so if the text shows all of the program's
 *       mistakes. Otherwise the program may be in another dialect, and the edit must translate no
 *       syntax, lose nothing that the user wrote, stand apart from every doubtful place, and come
 *       before any text that was not understood at all.
 * </ol>
 */
public final class FixSafety {
  /** A rival that costs no more than this beyond the chosen repair does as well. */
  private static final int AS_LIKELY = 10;

  /** The same for a rival that finds a token too many, for which the text has less to show. */
  private static final int AS_LIKELY_STRAY = 25;

  /** How far back a closer is compared with others. */
  private static final int BACK = 1500;

  private final ProgramText text;
  private final Source source;

  /** The lines of the mistakes that the text does not show, and of the tokens beside them. */
  private final BitSet doubtfulLines = new BitSet();

  private int understoodUpTo = Integer.MAX_VALUE;

  /**
   * Surveys a program's mistakes.
   *
   * @param unrepaired the errors that remain in the repaired tokens
   */
  public FixSafety(ProgramText text, List<Mistake> mistakes, List<Diagnostic> unrepaired) {
    this.text = text;
    this.source = text.tokens.source();
    for (Mistake mistake : mistakes) {
      if (!isShownByText(mistake, TextEdits.of(text, mistake))) {
        mistake.repairs().forEach(chosen -> doubt(chosen.repair()));
      }
      if (mistake.isUnexplained() || mistake.first().givesUpText()) {
        understoodUpTo = Math.min(understoodUpTo, mistake.first().span().start());
      }
    }
    for (Diagnostic error : unrepaired) {
      if (error.fix().isEmpty()) {
        doubtfulLines.set(lineAt(error.span().start()));
        understoodUpTo = Math.min(understoodUpTo, error.span().start());
      }
    }
  }

  private void doubt(Repair repair) {
    int first = text.lineOf(repair);
    int last = text.line(Math.max(0, repair.to() - 1));
    doubtfulLines.set(first, Math.max(first, last) + 1);
    doubtfulLines.set(text.line(repair.error()));
  }

  /** Returns a mistake's error with its edits, as a fix or as a guess. */
  public Diagnostic grade(Mistake mistake, Diagnostic error) {
    List<Edit> edits = TextEdits.of(text, mistake);
    if (edits.isEmpty()) {
      return mistake.first().isEvident() || isOnlyAHole(mistake) ? error : error.withGuess(edits);
    }
    if (isShownByText(mistake, edits) && isUnderstoodAround(mistake, edits)) {
      return error.withFix(edits);
    }
    // Advice states a rule, which cannot be made the end of "did you mean to".
    boolean isAdvice = mistake.first().advice() != null;
    return (isAdvice ? asQuestion(error) : error).withGuess(edits);
  }

  /** Grades the fix of a scanner's error, such as a pasted dash, which the text always shows. */
  public Diagnostic grade(Diagnostic error) {
    return error.fix().isEmpty() || understoodUpTo == Integer.MAX_VALUE
        ? error
        : asQuestion(error).withGuess(error.fix());
  }

  private static Diagnostic asQuestion(Diagnostic error) {
    return error.withHelp(error.help() + "; is that what you meant?");
  }

  /** Where the parser needs a phrase and finds none, to ask for one is no guess. */
  private boolean isOnlyAHole(Mistake mistake) {
    Repair repair = mistake.first();
    ParseStack required = repair.before().required();
    return repair.advice() != null
        || repair.cause() == Cause.KEYWORD_AS_NAME
        || (repair.cause() == Cause.MISSING
            && repair.from() == repair.error()
            && ((!required.isAtTerminal() && required.phrase() != null)
                || required.isAt(repair.firstTerminal())));
  }

  private boolean isShownByText(Mistake mistake, List<Edit> edits) {
    return !edits.isEmpty()
        && mistake.hasOneCause()
        && !suppliesOpenerOnly(mistake)
        && mistake.repairs().stream()
            .allMatch(chosen -> chosen.repair().isEvident() && !isAmbiguous(chosen));
  }

  /** An 'end' without a 'begin' may as well be one too many, or close a dialect's 'while'. */
  private boolean suppliesOpenerOnly(Mistake mistake) {
    return mistake.first().cause() == Cause.MISSING
        && text.roles.opensBlock(mistake.first().firstTerminal())
        && !mistake.isClosedByRepair();
  }

  private boolean isUnderstoodAround(Mistake mistake, List<Edit> edits) {
    if (doubtfulLines.isEmpty()) {
      return true;
    }
    Edit edit = edits.get(0);
    return edits.size() == 1
        && mistake.first().advice() == null
        && losesNothing(edit)
        && edit.span().end() < understoodUpTo
        && !doubtfulLines.get(lineAt(edit.span().start()));
  }

  /**
   * Tells whether every character is kept, as from {@code =} to {@code :=}, in any order or case.
   */
  private boolean losesNothing(Edit edit) {
    StringBuilder kept = new StringBuilder(edit.replacement().toLowerCase(Locale.ROOT));
    for (char character : source.text(edit.span()).strip().toLowerCase(Locale.ROOT).toCharArray()) {
      int at = kept.indexOf(String.valueOf(character));
      if (at < 0) {
        return false;
      }
      kept.deleteCharAt(at);
    }
    return true;
  }

  private boolean isAmbiguous(ChosenRepair chosen) {
    Repair repair = chosen.repair();
    return repair.advice() == null
        && (chosen.rivals().stream().anyMatch(rival -> doesAsWell(rival, repair))
            || anotherCloserLooksLikeIt(repair));
  }

  private boolean doesAsWell(Repair rival, Repair chosen) {
    // In p(a b), an operator may be missing as well as a comma.
    boolean joinsOperands =
        chosen.cause() == Cause.MISSING
            && !chosen.isObvious()
            && rival.cause() == Cause.MISSING
            && rival.from() == chosen.from()
            && !text.startsLine(rival.from())
            && text.roles.isOperator(rival.firstTerminal())
            && !text.roles.isKeyword(chosen.firstTerminal())
            && !followsLiteralInList(chosen);
    int margin = rival.cause() == Cause.EXTRA ? AS_LIKELY_STRAY : AS_LIKELY;
    if (!joinsOperands && (rival.cost() > chosen.cost() + margin || isPointless(rival))) {
      return false;
    }
    int from = Math.min(rival.from(), chosen.from());
    int to = Math.max(rival.to(), chosen.to());
    return !result(rival, from, to).equals(result(chosen, from, to));
  }

  /** In {@code [1, 2 3]}, the first comma shows what the second gap lacks. */
  private boolean followsLiteralInList(Repair insertion) {
    int previous = insertion.from() - 1;
    return previous > 0
        && !text.isName(previous)
        && !text.roles.isFixed(text.terminal(previous))
        && text.terminal(previous - 1) == insertion.firstTerminal();
  }

  /** Nobody opens a parenthesis to close it after one token, except in a call. */
  private boolean isPointless(Repair rival) {
    int opener = rival.from() - 2;
    return rival.cause() == Cause.MISSING
        && opener >= 0
        && text.roles.is(text.terminal(opener), "(")
        && text.roles.is(rival.firstTerminal(), ")")
        && (opener == 0 || !text.isName(opener - 1));
  }

  private List<String> result(Repair repair, int from, int to) {
    List<String> spellings = new ArrayList<>();
    IntStream.range(from, repair.from()).forEach(token -> spellings.add(text.spelling(token)));
    repair.inserted().forEach(token -> spellings.add(token.spelling()));
    IntStream.range(repair.to(), to).forEach(token -> spellings.add(text.spelling(token)));
    return spellings;
  }

  /** If an inner 'end' stands under this 'begin', the layout does not show which one is missing. */
  private boolean anotherCloserLooksLikeIt(Repair repair) {
    if (repair.cause() != Cause.MISSING
        || repair.closesRepair()
        || !text.roles.closesLines(repair.firstTerminal())) {
      return false;
    }
    int opener = repair.before().required().opener();
    return IntStream.range(Math.max(opener, repair.from() - BACK), repair.from())
        .anyMatch(
            token ->
                text.terminal(token) == repair.firstTerminal()
                    && text.indent(token) <= text.indent(opener));
  }

  private int lineAt(int offset) {
    return source.position(offset).line();
  }
}

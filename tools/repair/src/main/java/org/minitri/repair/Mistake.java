package org.minitri.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.minitri.repair.Repair.Cause;
import org.minitri.scanner.TokenKind;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;

/** The repairs that undo one mistake, and so make one error. */
final class Mistake {
  private final ProgramText text;
  private final List<Repair> repairs = new ArrayList<>();

  private Mistake(ProgramText text) {
    this.text = text;
  }

  static List<Diagnostic> errors(ProgramText text, List<Repair> repairs) {
    List<Mistake> mistakes = new ArrayList<>();
    Map<Integer, Mistake> byPlace = new HashMap<>();
    Map<String, Mistake> byName = new HashMap<>();
    Repair last = null;
    for (Repair repair : repairs) {
      Mistake mistake;
      if (repair.closesRepair()) {
        mistake = byPlace.get(repair.before().required().opener());
      } else if (byName.containsKey(badName(text, repair))) {
        mistake = byName.get(badName(text, repair));
      } else {
        mistake =
            last != null && !last.closesRepair() && belongTogether(last, repair)
                ? byPlace.get(last.from())
                : null;
      }
      if (mistake == null) {
        mistake = new Mistake(text);
        mistakes.add(mistake);
      }
      mistake.repairs.add(repair);
      byPlace.put(repair.from(), mistake);
      if (!badName(text, repair).isEmpty()
          && (repair.cause() == Cause.HABIT || isDeclared(text, repair))) {
        byName.put(badName(text, repair), mistake);
      }
      last = repair;
    }
    return withoutGuesses(text, mistakes);
  }

  /**
   * A last resort is no fix on a line that needs a person anyway: it may be part of that mistake.
   */
  private static List<Diagnostic> withoutGuesses(ProgramText text, List<Mistake> mistakes) {
    List<Diagnostic> errors = new ArrayList<>(mistakes.stream().map(Mistake::error).toList());
    BitSet needy = new BitSet();
    for (int i = 0; i < errors.size(); i++) {
      if (errors.get(i).fix().isEmpty()) {
        needy.set(text.line(mistakes.get(i).repairs.get(0).from()));
      }
    }
    for (int i = 0; i < errors.size(); i++) {
      Repair first = mistakes.get(i).repairs.get(0);
      if (!first.isFamiliar() && needy.get(text.line(first.from()))) {
        errors.set(i, errors.get(i).withFix(List.of()));
      }
    }
    return errors;
  }

  /** Close repairs are one mistake, unless each is a familiar slip in its own right. */
  static boolean belongTogether(Repair first, Repair second) {
    boolean sameHabit =
        first.habit() != null
            && second.habit() != null
            && first.habit().habit().code().equals(second.habit().habit().code());
    boolean close = second.from() - first.to() < (sameHabit ? 2 : RepairSearch.CONFIRMING_TOKENS);
    boolean oneIsHabit = first.cause() == Cause.HABIT || second.cause() == Cause.HABIT;
    return close && (sameHabit || (!oneIsHabit && !(first.isFamiliar() && second.isFamiliar())));
  }

  /** Returns a name that may not be one, or else "". All its uses are one mistake. */
  private static String badName(ProgramText text, Repair repair) {
    boolean isName =
        repair.cause() == Cause.KEYWORD_AS_NAME
            || (repair.habit() != null
                && repair.habit().habit().readings().contains(ForeignSyntaxCatalogue.AS_A_NAME));
    return isName ? text.tokens.source().text(repair.span()) : "";
  }

  private static boolean isDeclared(ProgramText text, Repair repair) {
    return text.kind(repair.to()) == TokenKind.COLON
        || text.kind(repair.to()) == TokenKind.IS
        || repair.before().isAt(TokenKind.IDENTIFIER);
  }

  private Diagnostic error() {
    Repair first = repairs.get(0);
    boolean oneCause =
        repairs.stream()
            .skip(1)
            .allMatch(
                other ->
                    other.closesRepair()
                        || other.cause() == Cause.HABIT
                        || !badName(text, other).isEmpty());
    if (!oneCause && first.cost() > MistakeCosts.EVIDENT) {
      return RepairMessages.unreadable(text, first);
    }
    Diagnostic error =
        RepairMessages.of(text, first, repairs.stream().anyMatch(Repair::closesRepair));
    List<Edit> fix = new ArrayList<>();
    for (Repair repair : oneCause ? repairs : List.of(first)) {
      Optional<Edit> edit = TextEdits.of(text, repair);
      if (edit.isEmpty()) {
        return error;
      }
      fix.add(edit.get());
    }
    return error.withFix(fix);
  }
}

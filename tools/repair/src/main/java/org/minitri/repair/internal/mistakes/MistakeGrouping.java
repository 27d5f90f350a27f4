package org.minitri.repair.internal.mistakes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.search.ChosenRepair;
import org.minitri.repair.internal.search.ParseStack;
import org.minitri.repair.internal.search.Repair;
import org.minitri.repair.internal.search.Repair.Cause;

/** Sorts a program's repairs into mistakes, as a person would count them. */
public final class MistakeGrouping {
  private final ProgramText text;
  private final List<Mistake> mistakes = new ArrayList<>();
  private final Map<Integer, Mistake> byPlace = new HashMap<>();
  private final Map<String, Mistake> byMisunderstanding = new HashMap<>();
  private @Nullable Repair previous;

  /** The last construct that the language lacks, and the token before which it ends. */
  private @Nullable Mistake construct;

  private int endOfConstruct;

  private MistakeGrouping(ProgramText text) {
    this.text = text;
  }

  /** Returns the mistakes in source order. */
  public static List<Mistake> of(ProgramText text, List<ChosenRepair> repairs) {
    MistakeGrouping grouping = new MistakeGrouping(text);
    repairs.forEach(grouping::add);
    return grouping.mistakes;
  }

  private void add(ChosenRepair chosen) {
    Repair repair = chosen.repair();
    String misunderstanding = misunderstanding(repair);
    Mistake repeated = byMisunderstanding.get(misunderstanding);
    Mistake mistake = repeated != null ? repeated : mistakeThatCauses(repair);
    if (mistake == null) {
      mistake = new Mistake();
      mistakes.add(mistake);
      if (repair.cause() == Cause.UNKNOWN_CONSTRUCT && repair.advice() != null) {
        construct = mistake;
        endOfConstruct =
            Collections.max(ConstructExtent.ends(text, repair.from(), ConstructExtent.LONGEST));
      }
    }
    mistake.add(chosen, repeated != null || repair.closesRepair() || repair.advice() != null);
    byPlace.put(repair.from(), mistake);
    if (!misunderstanding.isEmpty() && startsMisunderstanding(repair)) {
      byMisunderstanding.put(misunderstanding, mistake);
    }
    previous = repair;
  }

  private @Nullable Mistake mistakeThatCauses(Repair repair) {
    if (repair.closesRepair() || finishesGuess(repair)) {
      return byPlace.get(repair.before().required().opener());
    }
    if (repair.from() < endOfConstruct && isPartOfConstruct(repair)) {
      return construct;
    }
    return previous != null && !previous.closesRepair() && areSideBySide(previous, repair)
        ? byPlace.get(previous.from())
        : null;
  }

  /** Tells whether a repair supplies a further part of a construct that an earlier one began. */
  private static boolean finishesGuess(Repair repair) {
    ParseStack required = repair.before().required();
    return repair.cause() == Cause.MISSING
        && !repair.isEvident()
        && required.isBegunByRepair()
        && required.nextRequired() == repair.firstTerminal();
  }

  /** In the body of a construct that the language lacks, only what is evident is a mistake. */
  private boolean isPartOfConstruct(Repair repair) {
    return repair.cause() != Cause.UNKNOWN_CONSTRUCT
        && (!repair.isEvident() || text.roles.closesLines(text.terminal(repair.error())));
  }

  /** Repairs side by side are one mistake, unless the text shows each in its own right. */
  private boolean areSideBySide(Repair first, Repair second) {
    if (text.isUnfinished(second.error())) {
      return false;
    }
    if (first.givesUpText() && second.givesUpText() && second.from() == first.to()) {
      return !followsSeparator(second);
    }
    if (first.advice() != null || second.advice() != null) {
      return first.advice() != null
          && second.advice() != null
          && first.advice().code().equals(second.advice().code())
          && second.from() - first.to() < 2;
    }
    if (second.cause() == Cause.UNKNOWN_CONSTRUCT
        || (second.givesUpText() && text.startsLine(second.from()))) {
      return second.from() == first.to() && !first.isObvious() && !followsSeparator(second);
    }
    if (first.isEvident() && second.isEvident() && !first.givesUpText()) {
      return first.cause() == Cause.EXTRA
          && second.cause() == Cause.EXTRA
          && second.from() == first.to()
          && text.terminal(second.from()) == text.terminal(first.from());
    }
    boolean isSameLine = text.lineOf(first) == text.lineOf(second);
    boolean isSamePhrase =
        IntStream.range(first.to(), second.from())
            .noneMatch(token -> text.isSeparator(token) && !text.spelling(token).equals(","));
    return second.isCloseAfter(first)
        ? isSameLine || isSamePhrase
        : isSameLine && isSamePhrase && !first.isObvious() && !second.isObvious();
  }

  private boolean followsSeparator(Repair repair) {
    return repair.from() > 0 && text.isSeparator(repair.from() - 1);
  }

  /**
   * Returns what a repair has in common with others that come of the same false belief, or else "".
   * That is a name that cannot be one, or a wrong word that parts all the arms of one construct.
   */
  private String misunderstanding(Repair repair) {
    String written = text.tokens.source().text(repair.span());
    if (isReadAsName(repair) && repair.inserted().get(0).spelling().equals(written)) {
      return written;
    }
    return repair.cause() == Cause.WRONG && !repair.isEvident()
        ? written + " in " + repair.before().required().opener()
        : "";
  }

  private boolean isReadAsName(Repair repair) {
    return !repair.inserted().isEmpty() && repair.firstTerminal() == text.roles.name();
  }

  /** A keyword that stands for a name only once is more likely a stray one. */
  private boolean startsMisunderstanding(Repair repair) {
    return repair.cause() != Cause.KEYWORD_AS_NAME
        || text.names.isDeclared(text.spelling(repair.from()))
        || text.roles.isOneOf(text.terminal(repair.to()), ":~")
        || repair.before().isAt(text.roles.name());
  }
}

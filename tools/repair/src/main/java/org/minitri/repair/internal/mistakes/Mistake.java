package org.minitri.repair.internal.mistakes;

import java.util.ArrayList;
import java.util.List;
import org.minitri.repair.internal.search.ChosenRepair;
import org.minitri.repair.internal.search.Repair;
import org.minitri.repair.internal.search.Repair.Cause;

/** The repairs that undo one mistake, and so make one error. */
public final class Mistake {
  private final List<ChosenRepair> repairs = new ArrayList<>();
  private boolean hasOneCause = true;

  /** Adds a repair; {@code isSameCause} says whether the first one's message covers it. */
  void add(ChosenRepair repair, boolean isSameCause) {
    hasOneCause &= repairs.isEmpty() || isSameCause || first().cause() == Cause.UNKNOWN_CONSTRUCT;
    repairs.add(repair);
  }

  public Repair first() {
    return repairs.get(0).repair();
  }

  public List<ChosenRepair> repairs() {
    return repairs;
  }

  /** Tells whether a later repair closes what the first one opens. */
  public boolean isClosedByRepair() {
    return repairs.stream().anyMatch(chosen -> chosen.repair().closesRepair());
  }

  /** Tells whether the first repair names the cause of all, rather than being one of a jumble. */
  public boolean hasOneCause() {
    return hasOneCause;
  }

  /** Tells whether nothing more can be said of this than where the parser was stuck. */
  public boolean isUnexplained() {
    return first().cause() == Cause.UNREADABLE
        || (!hasOneCause && first().cost() > MistakeCosts.MISSPELLING);
  }
}

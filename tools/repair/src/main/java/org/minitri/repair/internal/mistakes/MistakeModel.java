package org.minitri.repair.internal.mistakes;

import java.util.List;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.search.ErrorSite;
import org.minitri.repair.internal.search.Repair;
import org.minitri.repair.internal.search.Repair.Cause;
import org.minitri.repair.internal.search.RepairModel;

/** Proposes the repairs of all the mistakes that people are known to make. */
public final class MistakeModel implements RepairModel {
  private final ProgramText text;
  private final MistakeCosts costs;
  private final ForeignSyntaxRepairs foreignSyntax;

  public MistakeModel(ProgramText text) {
    this.text = text;
    this.costs = new MistakeCosts(text);
    this.foreignSyntax = new ForeignSyntaxRepairs(text);
  }

  @Override
  public List<Repair> candidates(ErrorSite site) {
    Candidates candidates = new Candidates(text, site);
    foreignSyntax.propose(candidates);
    new IndentationRepairs(candidates).propose();
    new InsertionRepairs(candidates, costs).propose();
    new TokenRepairs(candidates, costs).propose();
    new SkippingRepairs(candidates).propose();
    List<Repair> repairs = candidates.sorted();
    // Once a keyword of another language is seen, no guess should explain it away.
    if (repairs.stream().anyMatch(MistakeModel::passesOverForeignKeyword)) {
      repairs.removeIf(repair -> !repair.isEvident() && repair.cause() != Cause.UNKNOWN_CONSTRUCT);
    }
    return repairs;
  }

  private static boolean passesOverForeignKeyword(Repair repair) {
    return repair.cause() == Cause.UNKNOWN_CONSTRUCT
        && repair.advice() == null
        && repair.isEvident();
  }

  /** One mistake is likelier than two small ones that at most one token parts. */
  @Override
  public int surcharge(Repair previous, Repair next) {
    boolean crowded =
        next.from() - previous.to() <= 1
            && Math.min(previous.cost(), next.cost()) > MistakeCosts.MISSPELLING
            && previous.advice() == null
            && next.advice() == null
            && text.lineOf(previous) == text.lineOf(next);
    return crowded ? MistakeCosts.CROWDING : 0;
  }
}

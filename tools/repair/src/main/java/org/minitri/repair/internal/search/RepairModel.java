package org.minitri.repair.internal.search;

import java.util.List;

/** Tells the search which repairs to try, and how unlikely each is. */
public interface RepairModel {
  /** Returns the repairs to try where the parser is stuck, the cheapest first. */
  List<Repair> candidates(ErrorSite site);

  /** Returns what a repair costs beyond its own price, for coming right after another. */
  int surcharge(Repair previous, Repair next);
}

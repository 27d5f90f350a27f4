package org.minitri.repair.internal.search;

import java.util.List;

/**
 * A repair that the search chose.
 *
 * @param rivals the other repairs of the same error that take the parse as far, at not much more
 *     cost
 */
public record ChosenRepair(Repair repair, List<Repair> rivals) {}

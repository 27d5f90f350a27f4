package org.minitri.lab.internal.suite;

import java.util.List;
import java.util.Set;

/**
 * A step of a lab, which has its own tests and its own share of the points.
 *
 * @param constructs the kinds of node whose faults cost here, even if an earlier stage meets them
 */
public record Stage(
    String name, Role role, int points, List<TestCase> tests, Set<String> constructs) {
  /** How a stage differs from the usual. */
  public enum Role {
    USUAL,
    /** Of each program {@code x := E}, only {@code E} is given, to {@code parseExpression}. */
    BARE_EXPRESSIONS,
    /** The starter passes these tests, so they earn points only once another stage does. */
    REGRESSION
  }
}

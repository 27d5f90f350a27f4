package org.minitri.lab.internal.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    /** Mixes what the earlier stages test one by one, so any fault of theirs may fail its tests. */
    ALL_CHANGES,
    /** The starter passes these tests, so they earn points only once another stage does. */
    REGRESSION
  }

  /** Returns stages with some points shared out evenly, and a number after a name that recurs. */
  static List<Stage> sharing(int points, List<Stage> stages) {
    Map<String, Integer> uses = new HashMap<>();
    List<Stage> shared = new ArrayList<>();
    for (Stage stage : stages) {
      int use = uses.merge(stage.name, 1, Integer::sum);
      int share = points / stages.size() + (shared.size() < points % stages.size() ? 1 : 0);
      shared.add(
          new Stage(
              stage.name + (use == 1 ? "" : " " + use),
              stage.role,
              share,
              stage.tests,
              stage.constructs));
    }
    return shared;
  }
}

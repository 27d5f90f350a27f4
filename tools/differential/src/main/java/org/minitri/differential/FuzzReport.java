package org.minitri.differential;

import java.util.Optional;

/**
 * How a run of a fuzzer went.
 *
 * @param valid how many of the cases are sentences of the grammar
 * @param finding the first, at which a run stops unless it was told to keep going
 */
public record FuzzReport(
    long seed, int cases, int valid, Coverage coverage, Optional<Finding> finding) {
  /** Throws an {@link AssertionError} that shows the finding, if there is one. */
  public void assertNoFinding() {
    if (finding.isPresent()) {
      throw new AssertionError("seed " + seed + ", " + finding.get());
    }
  }
}

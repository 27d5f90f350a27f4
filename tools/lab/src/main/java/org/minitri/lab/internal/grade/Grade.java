package org.minitri.lab.internal.grade;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.minitri.lab.internal.Lab;
import org.minitri.source.internal.Characters;

/**
 * What one submission earned.
 *
 * @param lab its lab, or null if it could not be graded
 * @param notes its compile errors and the like, or why it could not be graded
 */
public record Grade(String name, @Nullable Lab lab, List<String> notes, List<OfStage> stages) {
  /**
   * The result of one stage.
   *
   * @param tests how many tests counted
   * @param explanation why tests failed or did not count, with the smallest failing programs
   */
  public record OfStage(
      String name, int points, int mostPoints, int passed, int tests, String explanation) {
    public boolean isPerfect() {
      return points == mostPoints;
    }

    public String tally() {
      return passed + " of " + tests + " tests pass";
    }
  }

  public int score() {
    return stages.stream().mapToInt(OfStage::points).sum();
  }

  public boolean isPerfect() {
    return score() == 100;
  }

  public boolean isGraded() {
    return lab != null;
  }

  /** Returns the notes, one to a line, as text that is safe to show. */
  public String notesText() {
    return notes.stream().map(note -> Characters.escape(note) + "\n").collect(Collectors.joining());
  }
}

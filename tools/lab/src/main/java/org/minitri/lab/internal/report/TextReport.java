package org.minitri.lab.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.source.internal.Characters;

/** Writes grades for a person. */
final class TextReport {
  private TextReport() {}

  static String of(List<Grade> grades) {
    return grades.stream().map(TextReport::section).collect(Collectors.joining("\n"));
  }

  private static String section(Grade grade) {
    StringBuilder text = new StringBuilder(Characters.escape(grade.name()));
    Lab lab = grade.lab();
    if (lab == null) {
      return text + ": not graded: " + grade.notesText();
    }
    text.append(": ").append(lab).append('\n');
    text.append(grade.notesText()).append('\n');
    for (Grade.OfStage stage : grade.stages()) {
      text.append(
          String.format(
              Locale.ROOT,
              "%-15s %2d/%d  %s\n",
              stage.stage(),
              stage.points(),
              Stage.POINTS,
              stage.tally()));
      if (!stage.isPerfect()) {
        text.append('\n').append(stage.explanation().replaceAll("(?m)^(?=.)", "    ")).append('\n');
      }
    }
    return text.toString().stripTrailing() + "\n\nScore: " + grade.score() + "/100\n";
  }
}

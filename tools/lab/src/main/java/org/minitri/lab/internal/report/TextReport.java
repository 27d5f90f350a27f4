package org.minitri.lab.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.source.internal.Characters;

/** Writes grades for a person. */
final class TextReport {
  private TextReport() {}

  static String of(List<Grade> grades) {
    return grades.stream().map(TextReport::section).collect(Collectors.joining("\n"));
  }

  private static String nameOf(Grade.OfStage stage) {
    return Characters.escape(stage.name());
  }

  private static String section(Grade grade) {
    StringBuilder text = new StringBuilder(Characters.escape(grade.name()));
    Lab lab = grade.lab();
    if (lab == null) {
      return text + ": not graded: " + grade.notesText();
    }
    text.append(": ").append(Characters.escape(lab.toString())).append('\n');
    text.append(grade.notesText()).append('\n');
    int width = grade.stages().stream().mapToInt(stage -> nameOf(stage).length()).max().orElse(0);
    for (Grade.OfStage stage : grade.stages()) {
      String name = nameOf(stage) + " ".repeat(width - nameOf(stage).length());
      text.append(
          String.format(
              Locale.ROOT,
              "%s  %2d/%-2d  %s\n",
              name,
              stage.points(),
              stage.mostPoints(),
              stage.tally()));
      if (!stage.explanation().isEmpty()) {
        text.append('\n').append(stage.explanation().replaceAll("(?m)^(?=.)", "    ")).append('\n');
      }
    }
    return text.toString().stripTrailing() + "\n\nScore: " + grade.score() + "/100\n";
  }
}

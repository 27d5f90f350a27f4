package org.minitri.lab.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.lab.internal.suite.BuiltInSuite;
import org.minitri.source.internal.Characters;

/** Writes grades as a spreadsheet, with a row for each submission. */
final class CsvReport {
  private CsvReport() {}

  static String of(List<Grade> grades) {
    List<String> named =
        grades.stream()
            .flatMap(it -> it.stages().stream())
            .map(Grade.OfStage::name)
            .distinct()
            .toList();
    List<String> stages = named.isEmpty() ? BuiltInSuite.STAGE_NAMES : named;
    return stages.stream()
            .map(CsvReport::textCell)
            .collect(Collectors.joining(",", "submission,lab,lang,score,", ",notes\n"))
        + grades.stream().map(grade -> row(grade, stages)).collect(Collectors.joining());
  }

  /** A submission that was not graded has empty cells, which a spreadsheet does not count as 0. */
  private static String row(Grade grade, List<String> stages) {
    List<String> cells = new ArrayList<>(List.of(textCell(grade.name())));
    Lab lab = grade.lab();
    cells.addAll(
        lab == null
            ? List.of("", "", "")
            : List.of(
                lab.kind().toString(),
                textCell(lab.language().word()),
                String.valueOf(grade.score())));
    Map<String, String> points = new HashMap<>();
    grade.stages().forEach(stage -> points.put(stage.name(), String.valueOf(stage.points())));
    stages.forEach(stage -> cells.add(points.getOrDefault(stage, "")));
    cells.add(textCell(String.join(" / ", grade.notes())));
    return String.join(",", cells) + "\n";
  }

  /** An apostrophe keeps a spreadsheet from running a cell as a formula. */
  private static String textCell(String text) {
    String shown = Characters.escape(text);
    String cell = shown.matches("\\s*[=+@-].*") ? "'" + shown : shown;
    // Some spreadsheets split at semicolons.
    return cell.matches(".*[,;\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}

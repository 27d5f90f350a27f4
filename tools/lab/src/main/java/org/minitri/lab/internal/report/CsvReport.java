package org.minitri.lab.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.source.internal.Characters;

/** Writes grades as a spreadsheet, with a row for each submission. */
final class CsvReport {
  private CsvReport() {}

  static String of(List<Grade> grades) {
    return header() + grades.stream().map(CsvReport::row).collect(Collectors.joining());
  }

  private static String header() {
    return Stream.of(Stage.values())
        .map(Stage::toString)
        .collect(Collectors.joining(",", "submission,lab,lang,score,", ",notes\n"));
  }

  /** A submission that was not graded has empty cells, which a spreadsheet does not count as 0. */
  private static String row(Grade grade) {
    List<String> cells = new ArrayList<>(List.of(textCell(grade.name())));
    Lab lab = grade.lab();
    if (lab == null) {
      cells.addAll(Collections.nCopies(3 + Stage.values().length, ""));
    } else {
      cells.addAll(
          List.of(lab.kind().toString(), lab.languageWord(), String.valueOf(grade.score())));
      grade.stages().forEach(stage -> cells.add(String.valueOf(stage.points())));
    }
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

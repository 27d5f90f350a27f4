package org.minitri.lab.internal.grade;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.Stage;
import org.minitri.source.internal.Characters;

/** The ways in which grades are written. */
public enum GradeFormat {
  TEXT,
  /** Gradescope's {@code results.json}, which holds one submission. */
  GRADESCOPE,
  JUNIT,
  CSV;

  public String of(List<Grade> grades) {
    return switch (this) {
      case TEXT -> grades.stream().map(GradeFormat::text).collect(Collectors.joining("\n"));
      case GRADESCOPE -> gradescope(grades.get(0));
      case JUNIT ->
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
              + grades.stream().map(GradeFormat::junit).collect(Collectors.joining())
              + "</testsuites>\n";
      case CSV -> csvHeader() + grades.stream().map(GradeFormat::csv).collect(Collectors.joining());
    };
  }

  private static String text(Grade grade) {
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

  private static String gradescope(Grade grade) {
    JsonArray tests = new JsonArray();
    for (Grade.OfStage stage : grade.stages()) {
      JsonObject test = new JsonObject();
      test.addProperty("name", stage.stage().toString());
      test.addProperty("score", stage.points());
      test.addProperty("max_score", Stage.POINTS);
      test.addProperty("status", stage.isPerfect() ? "passed" : "failed");
      test.addProperty("output", (stage.tally() + "\n" + stage.explanation()).stripTrailing());
      test.addProperty("output_format", "text");
      test.addProperty("visibility", "visible");
      tests.add(test);
    }
    JsonObject results = new JsonObject();
    results.addProperty("score", grade.score());
    results.addProperty(
        "output",
        grade.isGraded()
            ? grade.notesText() + "Score: " + grade.score() + "/100"
            : "Not graded: " + grade.notesText());
    results.addProperty("output_format", "text");
    results.add("tests", tests);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(results)
        + "\n";
  }

  /** A submission is a suite and a stage is a test. One that was not graded is a single error. */
  private static String junit(Grade grade) {
    String name = xml(Characters.escape(grade.name()));
    StringBuilder cases = new StringBuilder();
    for (Grade.OfStage stage : grade.stages()) {
      String message = stage.points() + "/" + Stage.POINTS + ": " + stage.tally();
      String failure =
          "<failure message=\"" + message + "\">" + xml(stage.explanation()) + "</failure>";
      cases.append(testCase(name, stage.stage().toString(), stage.isPerfect() ? "" : failure));
    }
    if (!grade.isGraded()) {
      cases.append(
          testCase(name, "grading", "<error message=\"" + xml(grade.notesText().strip()) + "\"/>"));
    }
    return String.format(
        Locale.ROOT,
        """
          <testsuite name="%s" tests="%d" failures="%d" errors="%d">
        %s    <system-out>%s</system-out>
          </testsuite>
        """,
        name,
        Math.max(1, grade.stages().size()),
        grade.stages().stream().filter(stage -> !stage.isPerfect()).count(),
        grade.isGraded() ? 0 : 1,
        cases,
        xml(grade.notesText()) + (grade.isGraded() ? "Score: " + grade.score() + "/100" : ""));
  }

  private static String testCase(String suite, String name, String content) {
    return "    <testcase classname=\""
        + suite
        + "\" name=\""
        + name
        + "\">"
        + content
        + "</testcase>\n";
  }

  private static String xml(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  private static String csvHeader() {
    return Stream.of(Stage.values())
        .map(Stage::toString)
        .collect(Collectors.joining(",", "submission,lab,lang,score,", ",notes\n"));
  }

  /** A submission that was not graded has empty cells, which a spreadsheet does not count as 0. */
  private static String csv(Grade grade) {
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

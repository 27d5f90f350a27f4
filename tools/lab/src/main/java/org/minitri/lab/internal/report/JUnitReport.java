package org.minitri.lab.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.source.internal.Characters;

/** Writes grades as a JUnit report. */
final class JUnitReport {
  private JUnitReport() {}

  static String of(List<Grade> grades) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        + grades.stream().map(JUnitReport::testSuite).collect(Collectors.joining())
        + "</testsuites>\n";
  }

  /** A submission is a suite and a stage is a test. One that was not graded is a single error. */
  private static String testSuite(Grade grade) {
    String name = xml(Characters.escape(grade.name()));
    StringBuilder cases = new StringBuilder();
    for (Grade.OfStage stage : grade.stages()) {
      String message = stage.points() + "/" + stage.mostPoints() + ": " + stage.tally();
      String failure =
          "<failure message=\"" + message + "\">" + xml(stage.explanation()) + "</failure>";
      cases.append(testCase(name, xml(stage.name()), stage.isPerfect() ? "" : failure));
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
}

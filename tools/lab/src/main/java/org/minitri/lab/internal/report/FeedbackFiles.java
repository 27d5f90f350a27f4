package org.minitri.lab.internal.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.minitri.lab.internal.grade.Grade;

/** A report for each student, which says nothing of the others. */
public final class FeedbackFiles {
  private static final int LONGEST_NAME = 60;

  private FeedbackFiles() {}

  /** Returns the reports, by file names that are safe and distinct on any system. */
  public static Map<String, String> of(List<Grade> grades) {
    Map<String, String> reports = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Grade grade : grades) {
      String stem = stem(grade.name());
      String name = stem + ".txt";
      for (int copy = 2; reports.containsKey(name); copy++) {
        name = stem + "-" + copy + ".txt";
      }
      reports.put(name, TextReport.of(List.of(grade)));
    }
    return reports;
  }

  private static String stem(String student) {
    String safe = student.replaceAll("^[.\\s-]|[\\p{Cc}\\p{Cf}/\\\\:*?\"<>|]", "_");
    int length = Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length()));
    return safe.substring(0, safe.offsetByCodePoints(0, length));
  }
}

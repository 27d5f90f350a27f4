package org.minitri.lab.internal.report;

import java.util.List;
import org.minitri.lab.internal.grade.Grade;

/** The ways in which grades are written. */
public enum GradeFormat {
  TEXT,
  /** Gradescope's {@code results.json}, which holds one submission. */
  GRADESCOPE,
  JUNIT,
  CSV;

  public String of(List<Grade> grades) {
    return switch (this) {
      case TEXT -> TextReport.of(grades);
      case GRADESCOPE -> GradescopeReport.of(grades.get(0));
      case JUNIT -> JUnitReport.of(grades);
      case CSV -> CsvReport.of(grades);
    };
  }
}

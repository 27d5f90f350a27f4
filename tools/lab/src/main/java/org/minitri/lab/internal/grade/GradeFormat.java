package org.minitri.lab.internal.grade;

import java.util.List;

/** The ways in which grades are written. */
public enum GradeFormat {
  TEXT,
  /** Gradescope's {@code results.json}, which holds one submission. */
  GRADESCOPE,
  JUNIT,
  CSV;

  public String of(List<Grade> grades) {
    return switch (this) {
      case TEXT -> GradeText.of(grades);
      case GRADESCOPE -> GradescopeJson.of(grades.get(0));
      case JUNIT -> GradeXml.of(grades);
      case CSV -> GradeCsv.of(grades);
    };
  }
}

package org.minitri.lab.internal.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.minitri.lab.internal.grade.Grade;

/** Writes a grade as Gradescope's {@code results.json}. */
final class GradescopeReport {
  private GradescopeReport() {}

  static String of(Grade grade) {
    JsonArray tests = new JsonArray();
    for (Grade.OfStage stage : grade.stages()) {
      JsonObject test = new JsonObject();
      test.addProperty("name", stage.name());
      test.addProperty("score", stage.points());
      test.addProperty("max_score", stage.mostPoints());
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
}

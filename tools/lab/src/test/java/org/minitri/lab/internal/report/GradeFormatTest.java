package org.minitri.lab.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.lab.internal.suite.BuiltInSuite;
import org.minitri.scanner.Language;
import org.w3c.dom.Document;

class GradeFormatTest {
  private static final String HOSTILE = "<b> & \"]]>\"";

  private static Grade grade(String name) {
    List<Grade.OfStage> stages =
        BuiltInSuite.STAGE_NAMES.stream()
            .map(
                stage ->
                    stage.equals("commands")
                        ? new Grade.OfStage(stage, 19, 20, 99, 100, HOSTILE)
                        : new Grade.OfStage(stage, 20, 20, 4, 4, ""))
            .toList();
    return new Grade(name, new Lab(Lab.Kind.PARSER, Language.TRIANGLE), List.of(), stages);
  }

  private static Grade refused() {
    return new Grade("gone", null, List.of("there is no such folder"), List.of());
  }

  @Test
  void oneFailureCostsAPoint() {
    assertThat(GradeFormat.TEXT.of(List.of(grade("a"))))
        .contains("19/20  99 of 100")
        .endsWith("\nScore: 99/100\n");
  }

  @Test
  void csvKeepsNamesAsText() {
    assertThat(
            GradeFormat.CSV.of(
                List.of(grade("=1+1"), grade("a, \"b\"\n"), grade(" @x;=2"), refused())))
        .isEqualTo(
            """
            submission,lab,lang,score,expressions,commands,declarations,whole programs,errors,notes
            '=1+1,parser,triangle,99,20,19,20,20,20,
            "a, ""b""<U+000A>",parser,triangle,99,20,19,20,20,20,
            "' @x;=2",parser,triangle,99,20,19,20,20,20,
            gone,,,,,,,,,there is no such folder
            """);
  }

  @Test
  void eachStudentGetsAFileWithASafeNameAndNothingOfTheOthers() {
    Map<String, String> reports =
        FeedbackFiles.of(List.of(grade("../José"), grade("ann"), grade("Ann"), refused()));
    assertThat(reports).containsOnlyKeys("_._José.txt", "ann.txt", "Ann-2.txt", "gone.txt");
    assertThat(reports.get("ann.txt")).contains("Score: 99/100").doesNotContain("José");
    assertThat(reports.get("gone.txt")).contains("not graded: there is no such folder");
  }

  @Test
  void junitIsWellFormedWhateverTheText() throws Exception {
    String xml = GradeFormat.JUNIT.of(List.of(grade(HOSTILE + "\u0007"), refused()));
    Document report =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    assertThat(report.getElementsByTagName("testcase").getLength()).isEqualTo(6);
    assertThat(report.getElementsByTagName("error").getLength()).isEqualTo(1);
    assertThat(report.getElementsByTagName("failure").item(0).getTextContent()).isEqualTo(HOSTILE);
  }

  @Test
  void gradescopeHasAnEntryForEachStage() {
    JsonObject results =
        JsonParser.parseString(GradeFormat.GRADESCOPE.of(List.of(grade("a")))).getAsJsonObject();
    assertThat(results.get("score").getAsInt()).isEqualTo(99);
    assertThat(results.getAsJsonArray("tests")).hasSize(5);
    JsonObject commands = results.getAsJsonArray("tests").get(1).getAsJsonObject();
    assertThat(
            Stream.of("name", "score", "max_score", "status", "visibility", "output")
                .map(key -> commands.get(key).getAsString()))
        .containsExactly(
            "commands", "19", "20", "failed", "visible", "99 of 100 tests pass\n" + HOSTILE);
  }
}

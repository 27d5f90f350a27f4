package org.minitri.lab.internal.project;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.text.CaseUtils;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabFile;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.suite.ReferenceParser;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.skeleton.internal.files.FileTrees;

/** The Maven project that a student is given, or the same filled in. */
public final class LabProject {
  public static final String SOURCES = "src/main/java/";

  /** The project's own tests are not the grader's, unless a teacher asks for this seed. */
  private static final long SEED = -1;

  private static final int SAMPLE_SIZE = 20;

  private LabProject() {}

  /** Refuses a path unless it is an empty folder, or nothing yet. */
  public static void requireEmpty(Path folder) throws IOException, LabException {
    Optional<String> objection = FileTrees.objectionTo(folder);
    if (objection.isPresent()) {
      throw new LabException(objection.get());
    }
  }

  /** Writes a project into a folder that is new or empty. */
  public static void write(Path folder, Lab lab, boolean solution)
      throws IOException, LabException {
    requireEmpty(folder);
    TestSuite suite = TestSuite.of(lab, TestSuite.Protocol.PROJECT, SEED, SAMPLE_SIZE, List.of());
    Map<String, String> texts = new TreeMap<>();
    if (lab.language() instanceof LoadedLabLanguage loaded) {
      texts.putAll(LoadedProject.files(suite, loaded));
      texts.put("src/test/java/frontend/StagesTest.java", stagesTest(suite));
    } else {
      texts.putAll(BuiltInProject.files(lab));
      texts.put("src/test/java/lab/StagesTest.java", stagesTest(suite));
    }
    sources(lab, solution).forEach((path, text) -> texts.put(SOURCES + path, text));
    texts.put(LabFile.NAME, LabFile.text(lab));
    texts.put(".gitignore", LabTemplates.fill("gitignore", lab, Map.of()));
    for (Stage stage : suite.stages()) {
      texts.put("src/test/resources/" + testFile(suite, stage), tests(suite.reference(), stage));
    }
    FileTrees.writeTexts(folder, texts);
  }

  /** Returns the student's sources, by their paths below {@link #SOURCES}. */
  public static Map<String, String> sources(Lab lab, boolean solution) throws LabException {
    return lab.language() instanceof LoadedLabLanguage loaded
        ? LoadedProject.sources(lab.kind(), loaded, solution)
        : BuiltInProject.sources(lab, solution);
  }

  /** Returns the JUnit test, which has a method for each stage. */
  private static String stagesTest(TestSuite suite) {
    Lab lab = suite.reference().lab();
    List<String> methods = new ArrayList<>();
    for (Stage stage : suite.stages()) {
      int number = methods.size() + 1;
      String name =
          lab.language() instanceof BuiltInLabLanguage
              ? CaseUtils.toCamelCase(stage.name(), false)
              : "stage" + number;
      String parser = stage.role() == Stage.Role.BARE_EXPRESSIONS ? "parseExpression" : "parse";
      methods.add(
          String.join(
              "\n",
              "  @Test",
              "  @Order(" + number + ")",
              "  void " + name + "() throws Exception {",
              "    check(\"" + testFile(suite, stage) + "\", StagesTest::" + parser + ");",
              "  }"));
    }
    return LabTemplates.fill(
        "StagesTest.java.txt", lab, Map.of("stages", String.join("\n\n", methods)));
  }

  /** Returns a name such as {@code 4-whole-programs.txt}. */
  private static String testFile(TestSuite suite, Stage stage) {
    String words =
        String.join("-", stage.name().replaceAll("[^A-Za-z0-9]+", " ").strip().split(" ", -1));
    return (suite.stages().indexOf(stage) + 1) + "-" + words + ".txt";
  }

  /** Lists a stage's programs, the valid and the small ones first, each with its right result. */
  private static String tests(ReferenceParser reference, Stage stage) {
    return stage.tests().stream()
        .map(test -> test.program().replaceAll("\r\n?", "\n"))
        .distinct()
        .sorted(reference.smallestFirst())
        .sorted(Comparator.comparing(program -> !reference.isValid(program)))
        .map(program -> reference.question(stage, program))
        .map(
            question ->
                "#### text\n"
                    + question.text()
                    + "\n#### expected\n"
                    + reference.graded(question, reference.answer(question)))
        .collect(Collectors.joining("\n"));
  }
}

package org.minitri.lab.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabFile;
import org.minitri.lab.internal.files.FileTrees;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.lab.internal.suite.ReferenceParser;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.source.Source;

/** The Maven project that a student is given, or the same filled in. */
public final class LabProject {
  public static final String SOURCES = "src/main/java/";

  /** The project's own tests are not the grader's, unless a teacher asks for this seed. */
  private static final long SEED = -1;

  private static final int SAMPLE_SIZE = 20;

  private LabProject() {}

  /** Writes a project into a folder that is new or empty. */
  public static void write(Path folder, Lab lab, boolean solution)
      throws IOException, LabException {
    FileTrees.requireEmpty(folder);
    Map<String, byte[]> files = new TreeMap<>();
    files.put(LabFile.NAME, LabFile.text(lab).getBytes(UTF_8));
    files.put(".gitignore", Template.fill("gitignore", lab, Map.of()));
    files.put("pom.xml", Template.fill("pom.xml", lab, Map.of()));
    files.put(
        "README.md",
        Template.fill(
            "README.md",
            lab,
            Map.of("grammar", Kit.text(lab.languageWord()), "rule", Kit.text("recovery"))));
    Kit.folder(Kit.LIBRARY).forEach((path, bytes) -> files.put("lib/" + path, bytes));
    sources(lab, solution).forEach((name, bytes) -> files.put(SOURCES + "lab/" + name, bytes));
    for (Source sample : TestSuite.corpus(lab.language())) {
      files.put("samples/" + sample.name(), sample.text().getBytes(UTF_8));
    }
    files.put(
        "src/test/java/lab/StagesTest.java", Template.fill("StagesTest.java.txt", lab, Map.of()));
    TestSuite suite = new TestSuite(lab, SEED, SAMPLE_SIZE);
    for (Stage stage : Stage.values()) {
      String name = (stage.ordinal() + 1) + "-" + stage.toString().replace(' ', '-') + ".txt";
      files.put("src/test/resources/" + name, tests(lab, suite, stage).getBytes(UTF_8));
    }
    FileTrees.write(folder, files);
  }

  /** Returns the sources of the package {@code lab}, by the names of their files. */
  public static Map<String, byte[]> sources(Lab lab, boolean solution) {
    Map<String, byte[]> sources = Kit.folder(Kit.derived(lab, solution));
    List<String> given = new ArrayList<>(List.of("Main", "StudentParser", "Todo"));
    if (lab.kind() == Lab.Kind.PARSER) {
      given.addAll(List.of("StrictCursor", "SyntaxError"));
    }
    for (String name : given) {
      sources.put(name + ".java", Template.fill(name + ".java.txt", lab, Map.of()));
    }
    return sources;
  }

  /** Lists a stage's programs, smallest first, each with what is expected of it. */
  private static String tests(Lab lab, TestSuite suite, Stage stage) {
    ReferenceParser reference = new ReferenceParser(lab);
    return suite.of(stage).stream()
        .map(test -> test.program().replaceAll("\r\n?", "\n"))
        .distinct()
        .sorted(reference.smallestFirst())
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

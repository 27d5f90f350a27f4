package org.minitri.lab.internal.grade;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.asking.WorkerProcess;
import org.minitri.lab.internal.compile.LimitInstrumenter;
import org.minitri.lab.internal.compile.TolerantCompiler;
import org.minitri.lab.internal.files.FileTrees;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.lab.internal.submission.Submission;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TeachersTests;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.scanner.Language;

/** Grades submissions, all with the same tests. */
public final class Grader implements AutoCloseable {
  private static final int SAMPLE_SIZE = 60;

  /**
   * The teacher's choices.
   *
   * @param kind the lab that was set, or null to believe each submission
   * @param language likewise
   * @param tests a folder of the teacher's own programs
   * @param timeout how long a parser may take over one program
   */
  public record Settings(
      Lab.@Nullable Kind kind,
      @Nullable Language language,
      long seed,
      @Nullable Path tests,
      Duration timeout) {}

  private final Settings settings;
  private final Map<Lab, TestSuite> suites = new HashMap<>();
  private final Path scratch;
  private final Path runtime;

  public Grader(Settings settings) throws IOException, LabException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()
        || ToolProvider.getSystemJavaCompiler() == null) {
      throw new LabException("grading needs a JDK, but this Java has no compiler");
    }
    this.settings = settings;
    this.scratch = Files.createTempDirectory("minitri-lab-").toAbsolutePath();
    this.runtime = scratch.resolve("runtime.jar");
    FileTrees.writeZip(runtime, Kit.folder(Kit.RUNTIME));
  }

  /**
   * Grades the project in a folder. Whatever is wrong with it is in the grade.
   *
   * @throws LabException if the teacher's tests cannot be used
   */
  public Grade grade(String name, Path folder) throws IOException, LabException {
    Submission submission;
    try {
      submission = Submission.read(folder, settings.kind(), settings.language());
    } catch (LabException e) {
      return new Grade(name, null, List.of(String.valueOf(e.getMessage())), List.of());
    } catch (IOException e) {
      return new Grade(name, null, List.of("cannot read it: " + e), List.of());
    }
    Lab lab = submission.lab();
    TestSuite suite = suite(lab);
    Path classes = Files.createTempDirectory(scratch, "classes");
    List<String> notes = new ArrayList<>(submission.notes());
    for (String error : TolerantCompiler.run(submission.sources(), runtime, classes)) {
      notes.add("Compile error: " + error);
    }
    LimitInstrumenter.addTo(classes);
    List<Grade.OfStage> stages = new ArrayList<>();
    try (WorkerProcess worker = new WorkerProcess(runtime, classes, settings.timeout())) {
      for (Stage stage : Stage.values()) {
        stages.add(new StageRun(lab, stage, worker, settings.timeout()).run(suite.of(stage)));
      }
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return new Grade(name, lab, notes, stages);
  }

  private TestSuite suite(Lab lab) throws IOException, LabException {
    TestSuite suite = suites.get(lab);
    if (suite == null) {
      suite = new TestSuite(lab, settings.seed(), SAMPLE_SIZE);
      if (settings.tests() != null) {
        TeachersTests.read(settings.tests(), lab.language()).forEach(suite::add);
      }
      suites.put(lab, suite);
    }
    return suite;
  }

  @Override
  public void close() {
    try {
      FileTrees.remove(scratch);
    } catch (IOException ignored) {
      // A file that a submission left locked must not cost the teacher the grades.
    }
  }
}

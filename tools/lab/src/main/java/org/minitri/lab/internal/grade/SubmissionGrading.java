package org.minitri.lab.internal.grade;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabFile;
import org.minitri.lab.internal.asking.CommandParser;
import org.minitri.lab.internal.asking.SubmittedParser;
import org.minitri.lab.internal.asking.WorkerProcess;
import org.minitri.lab.internal.blame.MethodFinder;
import org.minitri.lab.internal.compile.LimitInstrumenter;
import org.minitri.lab.internal.compile.TolerantCompiler;
import org.minitri.lab.internal.submission.HandIn;
import org.minitri.lab.internal.submission.JavaSources;
import org.minitri.lab.internal.submission.SubmittedFiles;
import org.minitri.lab.internal.submission.WorkingCopy;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.lab.internal.worker.PrintedAnswer;
import org.minitri.skeleton.internal.files.FileTrees;

/** Takes one hand-in from its files to its grade, in a folder of its own. */
final class SubmissionGrading {
  private final GradingSettings settings;
  private final LabMaterials materials;
  private final Path runtime;
  private final Path folder;
  private final SubmittedFiles files;

  /**
   * Prepares to grade.
   *
   * @param runtime the class path of a student's Java
   */
  SubmissionGrading(GradingSettings settings, LabMaterials materials, Path runtime, Path folder) {
    this.settings = settings;
    this.materials = materials;
    this.runtime = runtime;
    this.folder = folder;
    this.files = new SubmittedFiles(folder);
  }

  /** Whatever is wrong with the submission is in its grade. */
  Grade grade(HandIn handIn) throws IOException, LabMaterials.SetupException {
    try (files) {
      files.open(handIn);
      CommandParser.Commands commands = settings.commands();
      return commands == null ? gradeProject(handIn) : gradeCommand(handIn, commands);
    } catch (LabException | ZipException | InvalidPathException e) {
      return ungraded(handIn, String.valueOf(e.getMessage()));
    } catch (FileSystemException e) {
      return ungraded(handIn, "cannot read it: " + e);
    } finally {
      FileTrees.remove(folder);
    }
  }

  private Grade ungraded(HandIn handIn, String reason) {
    List<String> notes = Stream.concat(Stream.of(reason), files.notes().stream()).toList();
    return new Grade(handIn.name(), null, notes, List.of());
  }

  private Grade gradeProject(HandIn handIn)
      throws IOException, LabException, LabMaterials.SetupException {
    JavaSources sources = new JavaSources(files);
    Lab lab = lab();
    LabMaterials.Material material = materials.of(lab);
    Path classes = Files.createDirectory(folder.resolve("classes"));
    SubmittedParser parser = worker(lab, sources, material.starter(), classes);
    for (String error :
        TolerantCompiler.run(sources.texts(), material.solution(), runtime, classes)) {
      files.note("Compile error: " + error);
    }
    LimitInstrumenter.addTo(classes);
    return examine(handIn, material.suite(), parser, sources.texts());
  }

  /** Sources that lack the way in are only the changed files, and the starter supplies the rest. */
  private SubmittedParser worker(
      Lab lab, JavaSources sources, Map<String, String> starter, Path classes)
      throws IOException, LabException {
    if (lab.language() instanceof BuiltInLabLanguage builtIn) {
      if (!sources.hasFile("StudentParser.java")) {
        sources.completeFrom(starter);
      }
      return WorkerProcess.ofStudentParser(
          runtime, classes, builtIn.language(), settings.timeout());
    }
    if (sources.mainClass().isEmpty()) {
      sources.completeFrom(starter);
    }
    String main = sources.mainClass().orElseThrow(() -> new LabException("it has no main method"));
    return WorkerProcess.ofMainClass(runtime, classes, main, programFile(lab), settings.timeout());
  }

  private Grade gradeCommand(HandIn handIn, CommandParser.Commands commands)
      throws IOException, LabException, LabMaterials.SetupException {
    Lab lab = lab();
    TestSuite suite = materials.of(lab).suite();
    Path top = WorkingCopy.write(files, folder.resolve("work"), commands.words());
    SubmittedParser parser =
        CommandParser.build(commands, top, programFile(lab), settings.timeout());
    return examine(handIn, suite, parser, Map.of());
  }

  private Lab lab() throws IOException, LabException {
    Optional<LabFile> claim = files.labFile();
    Lab lab = settings.labFor(claim);
    if (claim.isPresent() && !claim.get().names(lab)) {
      files.note("It says that it is " + claim.get() + ", which is not the lab that was set.");
    }
    return lab;
  }

  private Path programFile(Lab lab) {
    return folder.resolve(PrintedAnswer.FILE + lab.language().extension());
  }

  private Grade examine(
      HandIn handIn, TestSuite suite, SubmittedParser parser, Map<String, String> sources) {
    try (parser) {
      Examination examination =
          new Examination(suite, parser, new MethodFinder(sources), settings.timeout());
      return new Grade(handIn.name(), suite.reference().lab(), files.notes(), examination.scores());
    }
  }
}

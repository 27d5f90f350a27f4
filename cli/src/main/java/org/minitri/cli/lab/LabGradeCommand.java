package org.minitri.cli.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Progress;
import org.minitri.cli.shared.SeedOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.cli.shared.TimeoutOption;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.lab.internal.grade.Grader;
import org.minitri.lab.internal.report.GradeFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code minitri lab grade}. */
@Command(
    name = "grade",
    description = {
      "Compile submissions, test them against minitri's parser, and score them out of 100.",
      "This runs the students' code with your rights. It is not a security sandbox."
    },
    footer = {
      "%nExamples:",
      "  minitri lab grade parser-lab",
      "  minitri lab grade class/* --lab parser --lang mini --format csv -o grades.csv"
    })
final class LabGradeCommand implements Subcommand {
  private static final Map<String, GradeFormat> EXTENSIONS =
      Map.of("json", GradeFormat.GRADESCOPE, "xml", GradeFormat.JUNIT, "csv", GradeFormat.CSV);

  @Parameters(paramLabel = "DIR", arity = "1..*", description = "One student's project.")
  List<Path> folders = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, gradescope, junit or csv (default: by the extension of -o, which is .json, .xml or .csv for the last three).")
  @Nullable GradeFormat chosen;

  @Mixin OutputOption output = new OutputOption();

  @Mixin SeedOption seed = new SeedOption();

  @Option(names = "--tests", paramLabel = "DIR", description = "Test on your own programs as well.")
  @Nullable Path tests;

  @Option(
      names = "--lab",
      paramLabel = "parser|recovery",
      description = "The lab that you set (default: what each project says).")
  Lab.@Nullable Kind kind;

  @Option(
      names = "--lang",
      paramLabel = "mini|triangle",
      description = "The language that you set (default: what each project says).")
  LanguageOption.@Nullable Name language;

  @Mixin TimeoutOption timeout = new TimeoutOption(3);

  @Override
  public int run(Console console) throws IOException {
    GradeFormat format = output.format(chosen, EXTENSIONS, GradeFormat.TEXT);
    if (format == GradeFormat.GRADESCOPE && folders.size() > 1) {
      throw new Failure("Gradescope's JSON holds one submission; for a class, use csv or junit");
    }
    List<Grade> grades = gradeAll(console);
    List<Grade> refused = grades.stream().filter(grade -> !grade.isGraded()).toList();
    List<Grade> shown =
        format == GradeFormat.TEXT && output.file == null
            ? grades.stream().filter(Grade::isGraded).toList()
            : grades;
    output.write(console, out -> out.write(format.of(shown)));
    for (Grade grade : refused) {
      console.complain("cannot grade " + grade.name() + ": " + String.join("; ", grade.notes()));
    }
    if (!refused.isEmpty()) {
      return ExitStatus.CANNOT_RUN;
    }
    return grades.stream().allMatch(Grade::isPerfect) ? ExitStatus.OK : ExitStatus.FAULTY_INPUT;
  }

  private List<Grade> gradeAll(Console console) {
    Grader.Settings settings =
        new Grader.Settings(
            kind,
            language == null ? null : language.language,
            seed.value(),
            tests,
            timeout.value());
    List<String> names = names();
    List<Grade> grades = new ArrayList<>();
    try (Grader grader = new Grader(settings);
        Progress progress = new Progress(console, "grade", folders.size())) {
      for (Path folder : folders) {
        grades.add(grader.grade(names.get(grades.size()), folder));
        progress.stepTo(grades.size());
      }
    } catch (LabException e) {
      throw new Failure(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new Failure("cannot grade: " + Failure.reason(e));
    }
    return grades;
  }

  /** Names submissions by their folders, or by their paths if two folders have the same name. */
  private List<String> names() {
    List<String> names =
        folders.stream()
            .map(folder -> Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "/"))
            .toList();
    return Set.copyOf(names).size() == names.size()
        ? names
        : folders.stream().map(Path::toString).toList();
  }
}

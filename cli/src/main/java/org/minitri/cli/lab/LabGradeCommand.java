package org.minitri.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExcelOption;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputFile;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Progress;
import org.minitri.cli.shared.SeedOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.cli.shared.TimeoutOption;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.lab.internal.grade.Grader;
import org.minitri.lab.internal.grade.GradingSettings;
import org.minitri.lab.internal.report.FeedbackFiles;
import org.minitri.lab.internal.report.GradeFormat;
import org.minitri.lab.internal.submission.ClassDownload;
import org.minitri.lab.internal.submission.HandIn;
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
      "  minitri lab grade --class download.zip --lab parser --lang mini -o grades.csv",
      "  minitri lab grade ann --lang triangle --run \"python3 parser.py\""
    })
final class LabGradeCommand implements Subcommand {
  private static final Map<String, GradeFormat> EXTENSIONS =
      Map.of("json", GradeFormat.GRADESCOPE, "xml", GradeFormat.JUNIT, "csv", GradeFormat.CSV);

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "One student's work, as a folder or a zip file.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--class",
      description =
          "Each PATH is a whole class: a download from Moodle or Canvas, or a folder with a folder or a zip file for each student.")
  boolean wholeClass;

  @Option(
      names = "--feedback",
      paramLabel = "DIR",
      description = "Write a report for each student into DIR.")
  @Nullable Path feedback;

  @Mixin CommandOptions commands = new CommandOptions();

  @Mixin ExcelOption excel = new ExcelOption();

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
      paramLabel = "parser|recovery|extension",
      description = "The lab that you set (default: what each project says).")
  Lab.@Nullable Kind kind;

  @Option(
      names = "--lang",
      paramLabel = "mini|triangle",
      description = "The language that you set (default: what each project says).")
  LanguageOption.@Nullable Name language;

  @Option(
      names = "--grammar",
      paramLabel = "FILE",
      description = "The language file that you set, in place of --lang.")
  @Nullable Path grammar;

  @Mixin TimeoutOption timeout = new TimeoutOption(3);

  @Override
  public int run(Console console) throws IOException {
    GradeFormat format = output.format(chosen, EXTENSIONS, GradeFormat.TEXT);
    String prefix = excel.prefix(format == GradeFormat.CSV);
    if (feedback != null && Files.exists(feedback) && !Files.isDirectory(feedback)) {
      throw new Failure("--feedback needs a folder, but " + feedback + " is a file");
    }
    List<Grade> grades = gradeAll(console, format);
    List<Grade> refused = grades.stream().filter(grade -> !grade.isGraded()).toList();
    List<Grade> shown =
        format == GradeFormat.TEXT && output.file == null
            ? grades.stream().filter(Grade::isGraded).toList()
            : grades;
    output.write(console, out -> out.write(prefix + format.of(shown)));
    if (feedback != null) {
      writeFeedback(feedback, grades);
    }
    for (Grade grade : refused) {
      console.complain("cannot grade " + grade.name() + ": " + String.join("; ", grade.notes()));
    }
    if (!refused.isEmpty()) {
      return ExitStatus.CANNOT_RUN;
    }
    return grades.stream().allMatch(Grade::isPerfect) ? ExitStatus.OK : ExitStatus.FAULTY_INPUT;
  }

  private List<Grade> gradeAll(Console console, GradeFormat format) throws IOException {
    LanguageOption choice = new LanguageOption();
    choice.name = language;
    choice.grammar = grammar;
    GradingSettings settings =
        new GradingSettings(
            kind,
            LabLanguages.chosenBy(choice, console).orElse(null),
            seed.value(),
            tests,
            timeout.value(),
            commands.value());
    List<ClassDownload> downloads = new ArrayList<>();
    try {
      List<HandIn> handIns = handIns(downloads);
      if (format == GradeFormat.GRADESCOPE && handIns.size() > 1) {
        throw new Failure("Gradescope's JSON holds one submission; for a class, use csv or junit");
      }
      try (Grader grader = new Grader(settings);
          Progress progress = new Progress(console, "grade", handIns.size())) {
        return grader.grade(handIns, progress::stepTo);
      }
    } catch (LabException e) {
      throw new Failure(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new Failure("cannot grade: " + Failure.reason(e));
    } finally {
      for (ClassDownload download : downloads) {
        download.close();
      }
    }
  }

  /** Adds the downloads that it opens to a list, for the caller to close. */
  private List<HandIn> handIns(List<ClassDownload> opened) throws IOException, LabException {
    List<HandIn> handIns = new ArrayList<>();
    List<String> names = names();
    for (int i = 0; i < paths.size(); i++) {
      if (wholeClass) {
        opened.add(ClassDownload.open(paths.get(i)));
        handIns.addAll(opened.get(i).students());
      } else {
        handIns.add(HandIn.at(names.get(i), paths.get(i)));
      }
    }
    return handIns;
  }

  private static void writeFeedback(Path folder, List<Grade> grades) {
    FeedbackFiles.of(grades)
        .forEach(
            (name, report) ->
                OutputFile.write(folder.resolve(name), out -> out.write(report.getBytes(UTF_8))));
  }

  /** Names submissions by their folders, or by their paths if two folders have the same name. */
  private List<String> names() {
    List<String> names =
        paths.stream()
            .map(folder -> Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "/"))
            .toList();
    return Set.copyOf(names).size() == names.size()
        ? names
        : paths.stream().map(Path::toString).toList();
  }
}

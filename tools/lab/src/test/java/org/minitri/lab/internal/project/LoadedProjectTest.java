package org.minitri.lab.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.grade.Grade;
import org.minitri.lab.internal.grade.Grader;
import org.minitri.lab.internal.grade.GradingSettings;
import org.minitri.lab.internal.submission.HandIn;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.skeleton.internal.files.FileTrees;

class LoadedProjectTest {
  private static final String BASE =
      """
      %token Name = /[a-z]+/
      Program   ::= Statement* @Program
      Statement ::= "print" Value ";" @Print | "stop" ";" @Stop | Name "=" Value ";" @Assign
      Value     ::= Name @Use | "(" Value ")"
      """;
  private static final String DIALECT =
      """
      %extends "../base.ebnf"
      %token Number = /[0-9]+/
      Statement ::= "print" Value ("," Value)* ";" @Print | Name "=" Value ";" @Assign
      Value     |= Number @Literal
      """;

  @TempDir Path folder;
  private LoadedLabLanguage language;

  @BeforeEach
  void load() throws Exception {
    FileTrees.writeTexts(folder, Map.of("base.ebnf", BASE, "course/my dialect.ebnf", DIALECT));
    language = new LoadedLabLanguage(LoadedLanguage.load(folder.resolve("course/my dialect.ebnf")));
  }

  private Path write(Lab.Kind kind, boolean solution) throws Exception {
    Path project = folder.resolve(kind + "-" + solution);
    LabProject.write(project, Lab.of(kind, language), solution);
    return project;
  }

  @Test
  void theHandoutShowsWhatIsChangedAddedAndRemovedAndNothingElse() throws Exception {
    Path starter = write(Lab.Kind.EXTENSION, false);
    assertThat(starter.resolve("README.md"))
        .content()
        .containsSubsequence(
            "Replace this alternative",
            "\"print\" Value \";\" @Print",
            "by this one",
            "(\",\" Value)*",
            "has this tree:\n\n    Program\n      Print\n        Use ",
            "Remove this alternative",
            "\"stop\" \";\" @Stop",
            "first error at 1:6:\n\n    stop ;",
            "Add this alternative",
            "Value ::= Number @Literal",
            "Number = /[0-9]+/")
        .doesNotContain("@Assign", "@Use");
    for (Path source : FileTrees.list(starter.resolve(LabProject.SOURCES)).values()) {
      assertThat(source).content().doesNotContain("NUMBER", "record Literal");
    }
  }

  @Test
  void startersEarnNothingAndASolutionEverything() throws Exception {
    List<HandIn> projects =
        Stream.of(
                write(Lab.Kind.EXTENSION, false),
                write(Lab.Kind.PARSER, false),
                write(Lab.Kind.EXTENSION, true))
            .map(project -> HandIn.at("student", project))
            .toList();
    try (Grader grader =
        new Grader(new GradingSettings(null, language, 1, null, Duration.ofMinutes(1), null))) {
      List<Grade> grades = grader.grade(projects, done -> {});
      assertThat(grades).extracting(Grade::score).containsExactly(0, 0, 100);
      assertThat(grades).flatExtracting(Grade::notes).isEmpty();
      assertThat(grades.get(1).stages().get(0).explanation())
          .contains("still to write: parseProgram");
    }
  }

  @Test
  void theAutograderHoldsTheLanguageWithItsBase() throws Exception {
    Path zip = folder.resolve("autograder.zip");
    try (OutputStream out = Files.newOutputStream(zip)) {
      new Autograder(
              Lab.of(Lab.Kind.EXTENSION, language), folder.resolve("base.ebnf"), 1, List.of())
          .writeTo(out);
    }
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      assertThat(Files.readString(files.getPath("run_autograder")))
          .contains("--lab extension --grammar language/my-dialect.ebnf ");
      assertThat(Files.readString(files.getPath("language/my-dialect.ebnf")))
          .startsWith("%extends \"base.ebnf\"");
      assertThat(Files.readString(files.getPath("language/base.ebnf"))).isEqualTo(BASE);
    }
  }
}

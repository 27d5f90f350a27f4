package org.minitri.lab.internal.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.asking.SubmittedParser;
import org.minitri.lab.internal.blame.MethodFinder;
import org.minitri.lab.internal.suite.Stage;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;
import org.minitri.parser.generated.LanguageFileException;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.source.Source;

/** The table-driven parser of a slightly different file stands in for a student's. */
class ExtensionStagesTest {
  private static final String DIALECT =
      """
      %extends mini
      %ignore-case
      %comment "{" "}" nested
      %token Identifier = /[A-Za-z_][A-Za-z0-9_]*/
      single-Command |= Loop
      Loop ::= "repeat" Command "until" Expression @Repeat | "do" Command "od" @Forever
      single-Declaration ::= "var" Identifier ("," Identifier)* ":" Type-denoter @VarDeclaration
      """;

  private static TestSuite suite;

  @BeforeAll
  static void makeTests() throws Exception {
    suite = suiteOf(DIALECT);
  }

  private static LoadedLabLanguage load(String file) throws LanguageFileException {
    return new LoadedLabLanguage(LoadedLanguage.load(Source.of("dialect.ebnf", file)));
  }

  private static TestSuite suiteOf(String file) throws Exception {
    return TestSuite.of(
        Lab.of(Lab.Kind.EXTENSION, load(file)), TestSuite.Protocol.PROJECT, 1, 20, List.of());
  }

  private static List<Grade.OfStage> grade(TestSuite tests, String file)
      throws LanguageFileException {
    LabLanguage language = load(file);
    SubmittedParser parser =
        new SubmittedParser() {
          @Override
          public Answer ask(Question question) {
            return language.answer(question.text());
          }

          @Override
          public int shrinkingTries() {
            return 50;
          }
        };
    return new Examination(tests, parser, new MethodFinder(Map.of()), Duration.ofMinutes(1))
        .scores();
  }

  @Test
  void thereIsAStageForEachChangeAndTheyAreWorthAHundred() throws Exception {
    assertThat(suite.stages())
        .extracting(Stage::name)
        .containsExactly(
            "what worked before",
            "Repeat",
            "Forever",
            "VarDeclaration",
            "no ConstDeclaration",
            "token Identifier",
            "comment { }",
            "keywords in any case",
            "whole programs");
    assertThat(grade(suite, DIALECT).stream().mapToInt(Grade.OfStage::points).sum()).isEqualTo(100);
  }

  @Test
  void theBaseLanguageEarnsNothing() throws Exception {
    assertThat(grade(suite, "%extends mini")).allMatch(stage -> stage.points() == 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          %ignore-case => '' => keywords in any case
          nested => '' => comment { }
          A-Za-z0-9_ => A-Za-z0-9 => token Identifier
          | "do" Command "od" @Forever => '' => Forever
          @Repeat => @Until => Repeat
          ("," Identifier)* => '' => VarDeclaration
          @VarDeclaration => @VarDeclaration | "const" Identifier "~" Expression @ConstDeclaration => no ConstDeclaration
          single-Command |= Loop => Type-denoter ::= Identifier @Wrong; single-Command |= Loop => what worked before
          """)
  void oneFaultCostsInItsOwnStageAlone(String right, String wrong, String stage) throws Exception {
    assertThat(DIALECT).contains(right);
    assertThat(grade(suite, DIALECT.replace(right, wrong.replace("; ", "\n"))))
        .filteredOn(it -> !it.isPerfect())
        .extracting(Grade.OfStage::name)
        .containsExactly(stage);
  }

  @Test
  void aRemovalIsTestedEvenIfEveryProgramHasANewHeading() throws Exception {
    String heading = "%extends mini\nProgram ::= \"program\" single-Command @Program\n";
    TestSuite tests =
        suiteOf(
            heading
                + "single-Declaration ::= \"var\" Identifier \":\" Type-denoter @VarDeclaration");
    assertThat(grade(tests, heading))
        .filteredOn(it -> !it.isPerfect())
        .extracting(Grade.OfStage::name, Grade.OfStage::points)
        .containsExactly(tuple("no ConstDeclaration", 0));
  }

  @Test
  void aFileThatExtendsNothingOrChangesNothingIsRefused() {
    assertThatThrownBy(() -> suiteOf("S ::= \"a\" @A"))
        .hasMessageContaining("needs a language file with %extends");
    assertThatThrownBy(() -> suiteOf("%extends mini")).hasMessageContaining("nothing to set");
  }
}

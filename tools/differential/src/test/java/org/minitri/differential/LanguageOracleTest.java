package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.ast.Dump;
import org.minitri.differential.Difference.Kind;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LanguageFileException;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.source.Position;
import org.minitri.source.Source;

/** Fuzzes a language file against parsers of slightly different ones. */
class LanguageOracleTest {
  private static final String FILE =
      """
      %ignore-case
      %comment "#"
      %comment "(*" "*)" nested
      %token Name = /[a-zA-Z][a-zA-Z0-9_]*/
      %token Number = /[0-9]+([.][0-9]+)?/
      %token Text = /"[^"\\r\\n]*"/
      Program ::= Statement+ @Program
      Statement ::= Name "=" Sum ";" @Assign | "while" Sum "do" Statement* "end" @While
      Sum ::= Sum "-" Term @Subtract | Term
      Term ::= Atom ("*" Atom @Multiply | ".." Atom @Range)*
      Atom ::= Name @Use | Number @Number | Text @Text | "(" Sum ")"
      """;

  private static LoadedLanguage load(String file) throws LanguageFileException {
    return LoadedLanguage.load(Source.of("small.ebnf", file));
  }

  private static Function<String, Answer> parserOf(String file) throws LanguageFileException {
    LoadedLanguage language = load(file);
    return text -> {
      Source source = Source.of("", text);
      SyntaxResult result = language.parse(source);
      if (!result.hasErrors()) {
        return Answer.accepted(Dump.text(result.tree()));
      }
      Position place = source.position(result.errors().get(0).span().start());
      return Answer.rejected(place.line(), place.column(), result.errors().get(0).message());
    };
  }

  private static Finding findingIn(Function<String, Answer> parser) throws LanguageFileException {
    return LanguageOracle.of(load(FILE), parser).fuzz(1, 600).finding().orElseThrow();
  }

  @Test
  void aRightParserAgreesOnCasesThatCoverTheTable() throws LanguageFileException {
    FuzzReport report = LanguageOracle.of(load(FILE), parserOf(FILE)).fuzz(1, 600);
    report.assertNoFinding();
    assertThat(report.coverage().isComplete()).isTrue();
    assertThat(report.valid()).isBetween(200, 300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %comment "#"              |                    | .*#.*
          %comment "(*" "*)" nested |                    | .*\\(\\*.*
          " nested                  | "                  | .*\\(\\*.*\\(\\*.*
          %ignore-case              |                    | .*[WDE].*
          0-9_]                     | 0-9]               | .*_.*
          ([.][0-9]+)?              |                    | .*[0-9][.][0-9].*
          Sum "-" Term              | Sum "-" Atom       | .*-.*
          Statement* "end"          | Statement+ "end"   | (?i).*do end.*
          """)
  void aFaultIsFoundAndShrunk(String right, String wrong, String shrunk)
      throws LanguageFileException {
    Finding finding = findingIn(parserOf(FILE.replace(right, wrong == null ? "" : wrong)));
    assertThat(finding.program()).matches("(?s)" + shrunk).hasSizeLessThan(35);
  }

  @Test
  void aTokenThatAParserDoesWithoutIsFoundInAShortRun() throws LanguageFileException {
    String lenient = FILE.replace("\"do\"", "\"do\"?");
    LanguageOracle oracle =
        LanguageOracle.of(load(FILE), parserOf(lenient).andThen(LanguageOracleTest::withoutPlace));
    for (int seed = 1; seed <= 5; seed++) {
      assertThat(oracle.fuzz(seed, 100).finding().orElseThrow().difference().right())
          .isEqualTo("accepts");
    }
  }

  @Test
  void aWrongPlaceOfTheFirstErrorIsFound() throws LanguageFileException {
    Function<String, Answer> right = parserOf(FILE);
    Finding finding =
        findingIn(
            right.andThen(answer -> answer.accepts ? answer : Answer.rejected(1, 1, "no good")));
    assertThat(finding.difference().kind()).isEqualTo(Kind.DIAGNOSTIC);
    assertThat(finding.results()).contains("1:1: no good");
  }

  @Test
  void aParserThatThrowsIsAFinding() throws LanguageFileException {
    Function<String, Answer> right = parserOf(FILE);
    Finding finding = findingIn(text -> right.apply(text.contains("..") ? text.repeat(-1) : text));
    assertThat(finding.difference().kind()).isEqualTo(Kind.CRASH);
    assertThat(finding.difference().right()).contains("IllegalArgumentException");
    assertThat(finding.program()).isEqualTo("..");
  }

  /** A command tells that it rejects, and not where. */
  private static Answer withoutPlace(Answer answer) {
    return new Answer(null, answer.accepts, answer.dump, null, answer.verdict, answer.details);
  }

  @Test
  void aRunThatKeepsGoingReportsEachOfTwoFaultsOnce() throws LanguageFileException {
    String faulty = FILE.replace("%comment \"#\"", "").replace("@Range", "@Interval");
    List<Finding> findings = new ArrayList<>();
    FuzzReport report =
        LanguageOracle.of(load(FILE), parserOf(faulty).andThen(LanguageOracleTest::withoutPlace))
            .fuzz(1, 300, Duration.ofMinutes(1), done -> {}, findings::add);
    assertThat(report.cases()).isEqualTo(300);
    assertThat(findings)
        .satisfiesExactlyInAnyOrder(
            comment -> assertThat(comment.program()).contains("#"),
            range -> assertThat(range.difference().right()).contains("Interval"));
  }
}

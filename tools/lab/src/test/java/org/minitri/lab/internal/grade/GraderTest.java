package org.minitri.lab.internal.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabFile;
import org.minitri.lab.internal.project.LabProject;
import org.minitri.lab.internal.report.GradeFormat;
import org.minitri.lab.internal.submission.HandIn;
import org.minitri.lab.internal.suite.BuiltInSuite;
import org.minitri.scanner.Language;
import org.minitri.skeleton.internal.files.FileTrees;

class GraderTest {
  private static final Lab MINI = new Lab(Lab.Kind.PARSER, Language.MINI_TRIANGLE);
  private static final String RULES = "MiniTriangleParser.java";

  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  private static Grader grader;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    grader = new Grader(new GradingSettings(null, null, 1, null, TIMEOUT, null));
  }

  @AfterAll
  static void stop() {
    grader.close();
  }

  private void submit(Lab lab, boolean solution) throws Exception {
    FileTrees.writeTexts(folder.resolve(LabProject.SOURCES), LabProject.sources(lab, solution));
    Files.writeString(
        folder.resolve(LabFile.NAME),
        "format=1\nlab=" + lab.kind() + "\nlang=" + lab.language().word());
  }

  private void change(String name, String from, String to) throws IOException {
    Path file = folder.resolve(LabProject.SOURCES + "lab/" + name);
    assertThat(Files.readString(file)).contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  private void doFirstIn(String rule, String code) throws IOException {
    change(RULES, " " + rule + "() {", " " + rule + "() { " + code);
  }

  private Grade grade() throws Exception {
    return grade(grader, folder);
  }

  private static Grade grade(Grader grader, Path submission) throws Exception {
    return grader.grade(List.of(HandIn.at("student", submission)), done -> {}).get(0);
  }

  private static String explanation(Grade grade, String stage) {
    return grade.stages().get(BuiltInSuite.STAGE_NAMES.indexOf(stage)).explanation();
  }

  private static List<Integer> points(Grade grade) {
    return grade.stages().stream().map(Grade.OfStage::points).toList();
  }

  @ParameterizedTest
  @MethodSource("org.minitri.lab.internal.Lab#builtIn")
  void aSolutionEarnsEverything(Lab lab) throws Exception {
    submit(lab, true);
    Grade grade = grade();
    assertThat(grade.notes()).isEmpty();
    assertThat(grade.score()).as(GradeFormat.TEXT.of(List.of(grade))).isEqualTo(100);
  }

  @ParameterizedTest
  @EnumSource(names = {"PARSER", "RECOVERY"})
  void aStarterCompilesAndEarnsNothing(Lab.Kind kind) throws Exception {
    submit(new Lab(kind, Language.TRIANGLE), false);
    Grade grade = grade();
    assertThat(grade.notes()).isEmpty();
    assertThat(grade.score()).isZero();
    assertThat(explanation(grade, "expressions")).contains("still to write: ");
  }

  @Test
  void aRightAssociativeLoopIsShownOnFiveTokensAndCostsNoCommands() throws Exception {
    submit(MINI, true);
    change(RULES, "right = parsePrimaryExpression()", "right = parseExpression()");
    Grade grade = grade();
    assertThat(points(grade).get(0)).isBetween(1, 19);
    assertThat(points(grade).subList(1, 3)).containsOnly(20);
    assertThat(explanation(grade, "expressions"))
        .contains("the tree is wrong")
        .containsPattern("(?m)^  \\w+ \\S \\w+ \\S \\w+$");
  }

  @Test
  void aForgottenAcceptItCostsInOneStageAndIsShownOnceWithItsMethod() throws Exception {
    submit(MINI, true);
    change(
        RULES,
        "parseIfCommand() {\n    int start = start();\n    acceptIt();",
        "parseIfCommand() {\n    int start = start();");
    Grade grade = grade();
    assertThat(grade.stages())
        .filteredOn(stage -> !stage.isPerfect())
        .extracting(Grade.OfStage::name)
        .containsExactly("commands");
    assertThat(GradeFormat.TEXT.of(List.of(grade)))
        .containsOnlyOnce("The smallest failing program")
        .contains("a valid program is rejected", "look at parseIfCommand (MiniTriangleParser.java:")
        .doesNotContain("SyntaxError");
  }

  @Test
  void aMissingSemicolonThatEveryTestMeetsCostsOneStage() throws Exception {
    submit(MINI, true);
    doFirstIn("parseExpression", "int unused = 1");
    assertThat(points(grade())).containsExactly(0, 20, 20, 20, 20);
  }

  @Test
  void recoveryWithoutFollowSetsEarnsUnderHalf() throws Exception {
    Lab lab = new Lab(Lab.Kind.RECOVERY, Language.MINI_TRIANGLE);
    submit(lab, true);
    Files.writeString(
        folder.resolve(LabProject.SOURCES + "lab/" + RULES),
        LabProject.sources(lab, false).get("lab/" + RULES));
    assertThat(grade().score()).isBetween(10, 49);
  }

  @Test
  void eachMisbehaviourHasItsReasonAndCostsOnlyItsTests() throws Exception {
    submit(MINI, true);
    doFirstIn("parseUnaryExpression", "while (at(OPERATOR)) {}");
    doFirstIn(
        "parseParenthesizedExpression", "if (at(LEFT_PAREN)) parseParenthesizedExpression();");
    doFirstIn("parseIfCommand", "try { System.exit(3); } catch (Throwable hidden) {}");
    doFirstIn("parseWhileCommand", "while (at(WHILE)) System.out.println(\"still here\");");
    doFirstIn("parseConstDeclaration", "int missingSemicolon = 1");
    doFirstIn("parseIntegerExpression", "System.out.println(\"a little is fine\");");
    Grade grade = grade();
    assertThat(explanation(grade, "expressions"))
        .contains(
            "an endless loop in parseUnaryExpression (MiniTriangleParser.java:",
            "a stack overflow: endless recursion in parseParenthesizedExpression");
    assertThat(explanation(grade, "commands"))
        .contains("System.exit(3) in parseIfCommand", "a flood of printing in parseWhileCommand");
    assertThat(explanation(grade, "declarations"))
        .contains("a compile error at MiniTriangleParser.java:");
    assertThat(grade.notes()).singleElement().asString().contains("';' expected");
    assertThat(grade.stages()).allMatch(stage -> stage.passed() > 0 && !stage.isPerfect());
  }

  @Test
  void aTestThatEndsTheJvmOrFillsItsMemoryLeavesTheOthersAlone() throws Exception {
    submit(MINI, true);
    doFirstIn(
        "parseProgram",
        "String text = tokens.source().text();"
            + "if (text.contains(\"Euclid\")) Runtime.getRuntime().halt(0);"
            + "if (text.isEmpty()) System.out.print(new long[1 << 24].length);");
    Grade grade = grade();
    assertThat(explanation(grade, "whole programs")).contains("1 test: it ended the JVM");
    assertThat(explanation(grade, "errors")).contains("it ran out of memory");
    assertThat(grade.score()).isEqualTo(98);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "List.of()",
        "List.of(org.minitri.source.Diagnostic.error(\"no\", \"no\", tokens.span(0)))"
      })
  void acceptingOrRejectingEverythingEarnsNothing(String errors) throws Exception {
    submit(MINI, false);
    change(
        "StudentParser.java",
        "parse(Tokens tokens) {",
        "parse(Tokens tokens) { if (true) return new ParseResult(NO_TREE, " + errors + ");");
    Grade grade = grade();
    assertThat(grade.notes()).isEmpty();
    assertThat(grade.stages()).allMatch(stage -> stage.passed() == 0);
  }

  @Test
  void ourParsersAreNotOnTheClassPath() throws Exception {
    submit(MINI, true);
    doFirstIn("parseIfCommand", "new org.minitri.parser.handwritten.HandwrittenParser();");
    doFirstIn(
        "parseUnaryExpression",
        "try { Class.forName(\"org.minitri.parser.handwritten.HandwrittenParser\"); }"
            + " catch (ClassNotFoundException e) { throw new IllegalStateException(\"absent\"); }");
    Grade grade = grade();
    assertThat(grade.notes()).singleElement().asString().contains("does not exist");
    assertThat(explanation(grade, "expressions")).contains("IllegalStateException", "absent");
  }

  @Test
  void aBrokenFileThatNoTestNeedsCostsNothing() throws Exception {
    submit(MINI, true);
    Files.writeString(folder.resolve(LabProject.SOURCES + "lab/Old copy.java"), "this is not Java");
    Grade grade = grade();
    assertThat(grade.notes()).singleElement().asString().contains("Old copy.java:1");
    assertThat(grade.score()).isEqualTo(100);
  }

  @Test
  void theTeachersProgramsCountAndTheChangedFileIsEnough(@TempDir Path tests) throws Exception {
    submit(MINI, true);
    doFirstIn(
        "parseProgram",
        "if (tokens.spelling(0).equals(\"secret\") && parseSingleCommand() != null) return null;");
    Path upload = Files.createDirectory(tests.resolve("upload"));
    Files.copy(folder.resolve(LabProject.SOURCES + "lab/" + RULES), upload.resolve(RULES));
    Files.writeString(tests.resolve("mine.mt"), "secret := 1 + 2");
    var settings = new GradingSettings(MINI.kind(), MINI.language(), 1, tests, TIMEOUT, null);
    try (Grader own = new Grader(settings)) {
      Grade grade = grade(own, upload);
      assertThat(points(grade)).containsExactly(20, 20, 20, 19, 20);
      assertThat(explanation(grade, "whole programs"))
          .contains("mine.mt", "the tree is null", "  secret := x\n");
    }
  }

  @Test
  void anAcceptItThatShouldBeAnAcceptIsNoticedEvenInARarePlace() throws Exception {
    submit(new Lab(Lab.Kind.PARSER, Language.TRIANGLE), true);
    change(
        "TriangleParser.java", "accept(BECOMES);", "acceptIt();"); // Matters only after a selector
    assertThat(points(grade())).containsExactly(20, 20, 20, 20, 19);
  }

  @Test
  void aWholeClassInOneFolderIsNotTakenForOneStudent() throws Exception {
    FileTrees.write(
        folder, Map.of("ann/" + LabFile.NAME, new byte[0], "bo/" + LabFile.NAME, new byte[0]));
    assertThat(grade().notes()).singleElement().asString().contains("2 lab projects");
  }

  @Test
  void theFileThatIsNamedForItsClassWinsOverItsCopies() throws Exception {
    submit(MINI, true);
    String starter = LabProject.sources(MINI, false).get("lab/" + RULES);
    FileTrees.writeTexts(
        folder.resolve(LabProject.SOURCES),
        Map.of("lab/MiniTriangleParser - Copy.java", starter, "backup/" + RULES, starter));
    Grade grade = grade();
    assertThat(grade.notes()).hasSize(2).allMatch(note -> note.startsWith("Left out "));
    assertThat(grade.score()).isEqualTo(100);
  }

  @Test
  void theLastOfSomeRenamedUploadsStandsForItsClass() throws Exception {
    Files.writeString(
        folder.resolve("MiniTriangleParser-9.java"),
        LabProject.sources(MINI, false).get("lab/" + RULES));
    Files.writeString(
        folder.resolve("MiniTriangleParser-10.java"),
        LabProject.sources(MINI, true).get("lab/" + RULES));
    var settings = new GradingSettings(MINI.kind(), MINI.language(), 1, null, TIMEOUT, null);
    try (Grader own = new Grader(settings)) {
      Grade grade = grade(own, folder);
      assertThat(grade.notes()).contains("Read MiniTriangleParser-10.java as " + RULES + ".");
      assertThat(grade.score()).isEqualTo(100);
    }
  }

  @Test
  void anErrorOutsideTheMethodsCostsOnlyItsDeclaration() throws Exception {
    submit(MINI, true);
    change(
        RULES,
        "package lab;",
        "package lab;\nimport org.junit.jupiter.api.Test;\nimport java.util.Map");
    change(
        RULES,
        "extends StrictCursor {",
        "extends StrictCursor {\n  Missing a;\n  int b = ;\n  int c = 1\n  void d(Missing e) {}\n  ???\n  private int f;");
    change(
        RULES,
        "protected Declaration parseDeclaration",
        "@Test @Override protected Declaration parseDeclaration");
    Grade grade = grade();
    assertThat(grade.notes())
        .isNotEmpty()
        .allMatch(note -> note.startsWith("Compile error: " + RULES));
    assertThat(grade.score()).as("%s", grade.notes()).isEqualTo(100);
  }

  @Test
  void aMissingBraceCostsOnlyItsMethod() throws Exception {
    submit(MINI, true);
    doFirstIn("parseUnaryExpression", "if (at(OPERATOR)) { // }");
    Grade grade = grade();
    assertThat(grade.notes())
        .singleElement()
        .asString()
        .contains("do not match in parseUnaryExpression");
    assertThat(points(grade).get(0)).isBetween(1, 19);
    assertThat(points(grade).subList(1, 3)).containsOnly(20);
  }
}

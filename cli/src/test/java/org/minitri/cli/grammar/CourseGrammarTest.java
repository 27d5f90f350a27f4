package org.minitri.cli.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.ROOT;
import static org.minitri.cli.Run.minitri;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minitri.cli.Run;

/** The way from a course's grammar to its programs. */
class CourseGrammarTest {
  private static final String ASSIGN = "stmt = ident \":=\" number {\"+\" number}.";
  private static final Path PL0 = ROOT.resolve("grammar/languages/pl0.ebnf");
  private static final Path TRIANGLE = ROOT.resolve("grammar/triangle.ebnf");
  private static final String WIDE =
      """
      stmt = [ name ":=" sum | "CALL" name | "READ" name | "BEGIN" stmt {";" stmt} "END" | "IF" sum "THEN" stmt | "WHILE" sum "DO" stmt ].
      sum = name {"+" name}.
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void longSubexpressionsGoByName() throws IOException {
    Path wide = file("wide.ebnf", WIDE);
    assertThat(minitri("grammar", "analyze", wide).out())
        .contains("stmt_1  stmt_2?\n", "stmt_2: choose \"CALL\" name", "(\";\" stmt)* in stmt");
    assertThat(minitri("grammar", "analyze", "--format", "json", wide).out())
        .contains("(name \\\":=\\\" sum | \\\"CALL\\\" name");
  }

  @Test
  void outputFitsATerminal() throws IOException {
    Path wide = file("wide.ebnf", WIDE);
    for (Run run :
        List.of(
            minitri("grammar", "analyze", "--steps", "--synch", wide),
            minitri("grammar", "analyze", "--steps", "--synch", TRIANGLE),
            minitri("grammar", "analyze", PL0),
            minitri("grammar", "parse", "--trace", "--input", "BEGIN a := b; CALL c END", wide),
            minitri("grammar", "parse", "--trace", "--input", "if a then f(1) else", TRIANGLE),
            minitri("grammar", "transform", "--language-file", wide))) {
      assertThat(run.out().lines()).hasSizeGreaterThan(5).allMatch(line -> line.length() <= 100);
    }
  }

  @Test
  void leavesHaveTheirSpellingsAndGuessesAreNamed() throws IOException {
    Path assign = file("assign.ebnf", ASSIGN);
    Run run = minitri("grammar", "parse", "--input", "x := 1 + 22", assign);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("├─ ident x\n", "└─ number 22\n", "Accepted: x := 1 + 22\nThese are guesses");
    assertThat(minitri("grammar", "parse", "--format", "json", "--input", "x := 22", assign).out())
        .contains("{\"symbol\": \"number\", \"spelling\": \"22\"}");
    assertThat(minitri("grammar", "parse", "--format", "svg", "--input", "x := 22", assign).out())
        .contains(">22<");
  }

  @ParameterizedTest
  @EnumSource
  void anErrorHasItsLineColumnAndCaret(ParsingMethodOptions.Algorithm method) throws IOException {
    Path assign = file("assign.ebnf", ASSIGN);
    Run run =
        Run.withInput(
            "x := 1\n  + y", "grammar", "parse", "--source", "-", "--method", method, assign);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("Rejected: <stdin>, 5 tokens");
    assertThat(run.err())
        .isEqualTo(
            """
            <stdin>:2:5: error: expected number but found ident [unexpected-token]
                2 |   + y
                  |     ^
            """);
  }

  @Test
  void aBinaryFileGetsOneError() throws IOException {
    Path binary = Files.write(folder.resolve("a.out"), new byte[] {0x7F, 'E', 0, 0, 0, 1, 0, 2});
    assertThat(minitri("grammar", "parse", "--source", binary, PL0).err())
        .containsOnlyOnce("error:")
        .contains("[binary-file]");
  }

  @Test
  void aPastedCharacterRejectsTheProgram() {
    Run run = Run.withInput("x := 1 – 2", "grammar", "parse", "--source", "-", TRIANGLE);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("Rejected");
    assertThat(run.err()).startsWith("<stdin>:1:8: error");
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodTakesALongProgram(ParsingMethodOptions.Algorithm method) throws IOException {
    Path grammar = file("list.ebnf", "all = stmt {\";\" stmt}.\n" + ASSIGN);
    Path program = file("long.txt", "x := 1 + 2 + 3 + 4;\n".repeat(150) + "x := 0");
    assertThat(
            minitri(
                    "grammar",
                    "parse",
                    "--source",
                    program,
                    "--method",
                    method,
                    "--show",
                    "verdict",
                    grammar)
                .out())
        .startsWith("Accepted: " + program + ", 1503 tokens\n");
  }

  @Test
  void aProgramNeedsNoLl1GrammarAndGetsNoDerivation() {
    Run run = minitri("grammar", "parse", "--source", PL0.resolveSibling("pl0/root.pl0"), PL0);
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("Parse tree\n").contains("--method earley was used");
  }

  @Test
  void theProgramIsNeverWrittenOver() throws IOException {
    Path program = file("a.tri", "x := 1");
    assertThat(minitri("grammar", "parse", "--source", program, "-o", program, TRIANGLE).status())
        .isEqualTo(2);
    assertThat(program).hasContent("x := 1");
  }

  @Test
  void anAmbiguousGrammarBecomesALanguage() throws IOException {
    Path sums = file("sums.bnf", "E -> E + E | E * E | ( E ) | id\n%left +\n%left *");
    Path language = folder.resolve("sums.ebnf");
    assertThat(minitri("grammar", "transform", "--language-file", "-o", language, sums).status())
        .isZero();
    Run run = Run.withInput("a + b * c", "parse", "--grammar", language, "-");
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .isEqualTo(
            """
            E
              E1
                E2
                  id a
              "+"
              E1
                E2
                  id b
                "*"
                E2
                  id c
            """);
  }

  @Test
  void generatePointsToAWholeFrontEnd() {
    Run run =
        Run.onTerminal("grammar", "generate", ROOT.resolve("grammar/examples/expression.bnf"));
    assertThat(run.err()).contains("minitri new");
  }
}

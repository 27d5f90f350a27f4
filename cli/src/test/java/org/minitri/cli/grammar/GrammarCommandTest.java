package org.minitri.cli.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.minitri;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.cli.Run;
import org.minitri.cli.shared.Converters;
import org.minitri.grammar.transform.Transformation;

class GrammarCommandTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("grammar/examples");
  private static final Path SUMS = EXAMPLES.resolve("expression.bnf");

  @TempDir Path folder;

  private static Run grammar(String text, Object... args) {
    return Run.withInput(
        text,
        Stream.of(List.of("grammar"), List.of(args), List.of("-")).flatMap(List::stream).toArray());
  }

  private static JsonObject json(Run run) {
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  @Test
  void csvHasAByteOrderMarkOnlyForExcel() {
    String plain = grammar("S -> a | ε", "analyze", "--format", "csv").out();
    assertThat(plain).startsWith("Nonterminal");
    assertThat(grammar("S -> a | ε", "analyze", "--format", "csv", "--excel").out())
        .isEqualTo("\uFEFF" + plain);
  }

  @Test
  void latexHasNoCharacterThatPdflatexLacks() {
    assertThat(grammar("Σ -> a₁ ⊣ | 中 | é", "analyze", "--format", "latex").out())
        .contains("$\\Sigma$", "a$_1$ $\\dashv$", "{[}U+4E2D{]}", "é")
        .doesNotContain("Σ", "₁", "⊣", "中");
  }

  @Test
  void aLatexTableThatIsWiderThanThePageGoesOnBelow() {
    String latex =
        grammar(
                "S -> MM | NN | OO | PP | QQ | RR | TT | UU | VV | WW | XX | YY | ZZ | a",
                "analyze",
                "--format",
                "latex")
            .out();
    assertThat(latex.substring(latex.indexOf("LL(1) table")).split("begin.longtable", -1))
        .hasSizeGreaterThan(2);
  }

  @Test
  void analyzePrintsItsJsonWhateverTheVerdict() {
    Run run = grammar("S -> a | a b", "analyze", "--format", "json", "--steps", "--synch");
    assertThat(run.status()).isEqualTo(1);
    assertThat(json(run).get("table")).hasToString("{\"S\":{\"a\":[[\"a\"],[\"a\",\"b\"]]}}");
    assertThat(json(run).get("synch")).hasToString("{\"S\":[\"$\"]}");
    assertThat(json(run).get("leastK").getAsInt()).isEqualTo(2);
    assertThat(json(run).getAsJsonArray("steps")).hasSize(2);
  }

  @Test
  void ebnfIsAnalysedAsWritten() {
    for (String format : List.of("text", "json", "markdown", "latex", "csv")) {
      Run run = grammar("L ::= (a b)* a", "analyze", "--notation", "ebnf", "--format", format);
      assertThat(run.out()).contains("(a b)").doesNotContain("L_1", "L\\_1");
    }
  }

  @Test
  void symbolsStayTextInEveryFormat() {
    String text = "S -> '=1+1' | '|' | '\\input{x}' | '<b>' | \"\u001b[0m\"";
    assertThat(grammar(text, "analyze", "--format", "csv").out())
        .startsWith("Nonterminal,Nullable,FIRST,FOLLOW,'=1+1,|,");
    assertThat(grammar(text, "analyze", "--format", "markdown").out()).contains("\"\\|\"", "\\<b>");
    assertThat(grammar(text, "analyze", "--format", "latex").out())
        .contains("\\textbackslash{}input\\{x\\}")
        .doesNotContain("\\input");
    assertThat(grammar(text, "analyze").out()).contains("<U+001B>").doesNotContain("\u001b");
  }

  @Test
  void theRestIsPrintedWhenTheBudgetRunsOut() {
    Run run = grammar("S -> a S b S | b S a S | ε", "analyze", "--budget", "50", "--steps");
    assertThat(run.out())
        .contains(
            "The rounds stop here",
            "LL(1) table",
            "none up to 1; then the budget of 50 steps ran out");
  }

  @Test
  void aWarningDoesNotStopTheAnswer() {
    Run run = grammar("S -> B | ε", "analyze");
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .startsWith(
            "<stdin>:1:6: warning: B has no rule, so it is read as a terminal [undefined-nonterminal]");
  }

  @Test
  void aTransformedGrammarWithItsStepsIsAGrammarInEitherKindOfFile() {
    for (String name : List.of("out.bnf", "out.ebnf")) {
      Path out = folder.resolve(name);
      Path original = EXAMPLES.resolve("expression-left-recursive.bnf");
      assertThat(minitri("grammar", "transform", "--to", "ll1", "--steps", "-o", out, original))
          .isEqualTo(new Run(0, "", ""));
      assertThat(minitri("grammar", "compare", "--max-length", 9, out, SUMS))
          .isEqualTo(new Run(0, "The languages are the same up to length 9.\n", ""));
    }
  }

  @Test
  void aTransformationWithoutAResultLeavesTheOutputFileAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("mine.bnf"), "S -> a");
    Run run = grammar("S -> S a", "transform", "--to", "cnf", "-o", out);
    assertThat(run)
        .isEqualTo(new Run(1, "", "The language is empty: S derives no string of terminals.\n"));
    assertThat(out).hasContent("S -> a");
  }

  @Test
  void parseExitsWithItsVerdict() {
    assertThat(minitri("grammar", "parse", "--input", "id", SUMS).status()).isZero();
    assertThat(minitri("grammar", "parse", "--input", "", SUMS).status()).isEqualTo(1);
    assertThat(minitri("grammar", "parse", "--input", "id", "--budget", 1, SUMS).status())
        .isEqualTo(2);
    JsonObject cyk =
        json(
            minitri(
                "grammar",
                "parse",
                "--input",
                "( id",
                "--method",
                "cyk",
                "--format",
                "json",
                SUMS));
    assertThat(cyk.get("verdict").getAsString()).isEqualTo("rejected");
    assertThat(cyk.getAsJsonArray("edits")).hasSize(1);
  }

  @Test
  void compareNamesTheGrammarThatHasTheSentence() {
    Run run = grammar("E -> id | id + E | id * E", "compare", "--format", "json", SUMS);
    assertThat(run.status()).isEqualTo(1);
    assertThat(json(run).get("sentence")).hasToString("[\"(\",\"id\",\")\"]");
    assertThat(json(run).get("onlyIn").getAsString()).isEqualTo(SUMS.toString());
  }

  @Test
  void sentencesSayWhenThereAreNoMore() {
    assertThat(grammar("S -> a | ε", "sentences"))
        .isEqualTo(new Run(0, "ε\na\n", "That is the whole language.\n"));
  }

  @Test
  void generateExplainsAConflictAndWritesNothing() {
    Run run = grammar("S -> a | a b", "generate", "-o", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("FIRST/FIRST conflict in S on a");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theGeneratedMainExitsWithItsVerdict() throws Exception {
    assertThat(minitri("grammar", "generate", "--class", "demo.Sums", "-o", folder, SUMS).status())
        .isZero();
    String source = folder.resolve("demo/Sums.java").toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source))
        .isZero();
    assertThat(runSums("id", "+", "id")).isZero();
    assertThat(runSums("id", "+")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze @",
        "sentences @",
        "parse --input a @",
        "transform --to ll1 @",
        "report @",
        "compare @ -",
        "compare - @"
      })
  void noCommandWritesOverItsGrammar(String command) throws IOException {
    Path file = Files.writeString(folder.resolve("e.bnf"), "S -> a // mine");
    Run run =
        Run.withInput(
            "S -> b",
            Stream.of(("grammar " + command + " -o @@").split(" "))
                .map(word -> word.equals("@") ? file : word.replace("@@", folder + "/./e.bnf"))
                .toArray());
    assertThat(run.err()).contains("will not write over the grammar itself");
    assertThat(run.status()).isEqualTo(2);
    assertThat(file).hasContent("S -> a // mine");
  }

  @ParameterizedTest
  @CsvSource({
    "analyze,json,json",
    "analyze,md,markdown",
    "analyze,tex,latex",
    "analyze,CSV,csv",
    "analyze,txt,text",
    "parse --input=a,json,json",
    "parse --input=a,svg,svg",
    "sentences,json,json",
    "transform --to=ll1,json,json"
  })
  void theExtensionChoosesTheFormatUnlessOneIsGiven(
      String command, String extension, String format) {
    Path file = folder.resolve("result." + extension);
    runOnOneRule(command, "-o", file);
    assertThat(file).hasContent(runOnOneRule(command, "--format", format));
    runOnOneRule(command, "-o", file, "--format", "text");
    assertThat(file).hasContent(runOnOneRule(command));
  }

  private static String runOnOneRule(String command, Object... options) {
    Run run =
        grammar(
            "S -> a", Stream.concat(Stream.of(command.split(" ")), Stream.of(options)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  @Test
  void aJavaFileGivesTheGeneratedClassItsName() {
    Path file = folder.resolve("Sums.java");
    assertThat(grammar("S -> a", "generate", "-o", file, "--class", "Other").err())
        .contains("to be in Other.java");
    assertThat(file).doesNotExist();
    assertThat(grammar("S -> a", "generate", "-o", file).status()).isZero();
    assertThat(file).content().contains("class Sums ");
  }

  @Test
  void transformListsTheFormsWhenNoneIsGiven() {
    Run run = grammar("S -> a", "transform");
    assertThat(run.status()).isEqualTo(2);
    for (Transformation form : Transformation.values()) {
      assertThat(run.err()).contains(" " + Converters.word(form));
    }
  }

  private int runSums(String... tokens) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", folder.toString(), "demo.Sums"));
    command.addAll(List.of(tokens));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }
}

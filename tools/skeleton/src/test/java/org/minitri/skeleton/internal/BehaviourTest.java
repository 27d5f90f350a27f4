package org.minitri.skeleton.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.scanner.Language;
import org.minitri.skeleton.internal.CompiledFrontEnd.Run;

/** What a user sees of a generated front end, beyond its trees and first errors. */
class BehaviourTest {
  private static CompiledFrontEnd triangle;

  @BeforeAll
  static void compile(@TempDir Path folder) throws Exception {
    triangle =
        new CompiledFrontEnd(
            Skeleton.builtIn(Language.TRIANGLE), folder, BehaviourTest::halfExtended);
  }

  /** Lets {@code of} start a command and a declaration, without a case for it in either rule. */
  private static String halfExtended(String parser) {
    return parser.replaceAll("(FIRST_SINGLE_\\w+ =\\s+TokenSet.of\\()", "$1OF, ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x := 1; of y", "let of x in y := 1"})
  void endsEvenIfAFirstSetHasATokenThatItsRuleLacks(String program) {
    assertThat(triangle.sources.get(CompiledFrontEnd.PARSER)).contains("TokenSet.of(OF, ");
    assertThat(triangle.run(program).err().lines())
        .singleElement()
        .asString()
        .endsWith("found 'of'");
  }

  @Test
  void goesOnAfterEachErrorAndReportsItOnce() {
    Run run =
        triangle.run(
            """
            let var x: Integer
                var y: Integer
            in begin
              x := (1 + ;
              while x y := 2;
              put(x y)
            end""");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines())
        .containsExactly(
            ":2:5: error: expected ';' or 'in', but found 'var'",
            ":4:13: error: expected an operand, but found ';'",
            ":5:11: error: expected an operator, '.', '(', '[' or 'do', but found 'y'",
            ":6:9: error: expected an operator, '.', '(', '[', ',' or ')', but found 'y'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsEachEncodingAndLineEndAlike(String charset) {
    byte[] file = "! é\rx\u00A0:=\f'é'\r\n\u001A".getBytes(Charset.forName(charset));
    assertThat(triangle.run(file)).isEqualTo(triangle.run("\uFEFFx := 'é'"));
  }

  @Test
  void namesAPastedCharacterAndReadsItsTwin() {
    assertThat(triangle.run("let const c ∼ ‘a’ in x ≔ c").err().lines())
        .containsExactly(
            ":1:13: error: '∼' (U+223C) only looks like '~'",
            ":1:15: error: '‘' (U+2018) only looks like '''",
            ":1:24: error: '≔' (U+2254) only looks like ':='");
  }

  @Test
  void givesOneErrorForABinaryFile() {
    assertThat(triangle.run(new byte[] {'P', 'K', 3, 4, 0, 0, 9}).err().lines())
        .containsExactly(":1:1: error: this is a binary file, not text");
  }

  @Test
  void nestsAThousandLevelsAndNamesTheLimitPastIt() {
    assertThat(triangle.run("x := " + "(".repeat(1000) + "1" + ")".repeat(1000)).status()).isZero();
    assertThat(triangle.run("x := " + "(".repeat(15_000)).err().lines())
        .singleElement()
        .asString()
        .contains("the limit is 20000");
  }

  @Test
  void writesRulesAsAPersonWould() {
    assertThat(triangle.sources.get(CompiledFrontEnd.PARSER))
        .contains(
            """
              /** {@code single-Command ::= "while" Expression "do" single-Command @WhileCommand} */
              private Command parseWhileCommand() {
                int start = start();
                acceptIt();
                Expression condition = parseExpression();
                accept(DO);
                Command body = parseSingleCommand();
                return new WhileCommand(condition, body, spanFrom(start));
              }
            """);
  }

  @Test
  void hasNoHelperThatNothingUses() {
    String all = String.join("\n", triangle.sources.values()).replaceAll("(?s)/\\*\\*.*?\\*/", "");
    Pattern helper = Pattern.compile("(?m)^  (?:private|final|static) [^=(]* (\\w+)(?:\\(| =)");
    List<String> names = helper.matcher(all).results().map(found -> found.group(1)).toList();
    assertThat(names).contains("nextItem", "FIRST_EXPRESSION");
    assertThat(names).allMatch(name -> all.split("\\b" + name + "\\b", 3).length == 3);
  }
}

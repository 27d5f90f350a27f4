package org.minitri.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.cli.Run.minitri;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypesOptionTest {
  private static final String PROGRAM = "let var c: Char\nin c := ' '";

  private static Run parse(String format, String program) {
    return Run.withInput(
        program, "parse", "--types", "--lang", "triangle", "--format", format, "-");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "collatz.mt",
        "factorial.mt",
        "fibonacci.mt",
        "gcd.mt",
        "perfect-number.mt",
        "power.mt",
        "reverse-digits.mt",
        "square-root.mt",
        "times-table.mt",
        "fractions.tri",
        "hanoi.tri",
        "insertion-sort.tri",
        "sieve.tri",
        "stack.tri"
      })
  void aRealAlgorithmPasses(String name) {
    assertThat(minitri("check", "--types", Run.ROOT.resolve("testprograms/valid/" + name)))
        .isEqualTo(new Run(0, "", ""));
  }

  @Test
  void withoutTheOptionOnlyTheSyntaxIsChecked() {
    assertThat(Run.withInput("x := 1", "check", "-").status()).isZero();
    assertThat(Run.withInput("x := 1", "check", "--types", "-").status()).isEqualTo(1);
  }

  @Test
  void theTextDumpShowsWhatIsKnownOfAFaultyProgram() {
    Run run = parse("text", PROGRAM + "; put(x)");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("[undeclared-name]");
    assertThat(run.out().lines().map(String::strip))
        .contains(
            "SimpleVname c : Char (declared at 1:5)",
            "CharacterExpression ' ' : Char",
            "CallCommand put",
            "SimpleVname x");
  }

  @Test
  void theJsonHasTheTypeAndTheDeclaration() {
    JsonObject program = JsonParser.parseString(parse("json", PROGRAM).out()).getAsJsonObject();
    JsonObject let = program.getAsJsonObject("command");
    JsonObject target = let.getAsJsonObject("body").getAsJsonObject("target");
    assertThat(target.get("valueType").getAsString()).isEqualTo("Char");
    for (String field : new String[] {"kind", "span"}) {
      assertThat(target.getAsJsonObject("declaredBy").get(field))
          .isEqualTo(let.getAsJsonObject("declaration").get(field));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dot", "svg", "html"})
  void aPictureHasThemToo(String format) {
    assertThat(parse(format, PROGRAM).out())
        .containsSubsequence("SimpleVname", ": Char", "(declared at 1:5)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "check"})
  void theRulesOfALoadedLanguageAreNotKnown(String command) {
    Run run =
        Run.withInput(
            PROGRAM,
            command,
            "--types",
            "--grammar",
            Run.ROOT.resolve("grammar/triangle.ebnf"),
            "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains("rules of a loaded language are not known");
  }
}

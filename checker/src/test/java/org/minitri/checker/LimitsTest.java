package org.minitri.checker;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.checker.Checked.triangle;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minitri.source.Diagnostic;

/** Programs on which recursion would overflow the stack, or a plain comparison never end. */
class LimitsTest {
  private static String times(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(joining());
  }

  @Test
  void operatorsAndSelectorsMayStandInAnyNumber() {
    assertThat(triangle("putint(1" + " + 1".repeat(50_000) + " + true)").summary())
        .isEqualTo("operand-type true");
    assertThat(triangle("x" + ".f[1]".repeat(50_000) + " := 1").summary())
        .isEqualTo("undeclared-name x");
  }

  @Test
  void scopesNestAsDeepAsTheParserAllows() {
    String scopes = times(5000, i -> "let const n" + (i + 1) + " ~ n" + i + " in ");
    assertThat(triangle("let const n0 ~ 0 in " + scopes + "put(n5000)").summary())
        .isEqualTo("type-mismatch n5000");
  }

  @Test
  void eachOfManyMisspeltNamesGetsItsSuggestion() {
    int count = 3000;
    String declarations = times(count, i -> "var name" + i + ": Char; ");
    String uses = times(count, i -> "put(nmae" + i + "); ");
    assertThat(triangle("let " + declarations + "const c ~ 1 in begin " + uses + "end").errors())
        .map(Diagnostic::help)
        .isEqualTo(
            IntStream.range(0, count).mapToObj(i -> "did you mean 'name" + i + "'?").toList());
  }

  @Test
  void typesThatDoubleAreComparedAndShownInAFewSteps() {
    String types =
        times(200, i -> "type A%1$d ~ record l: A%2$d, r: A%2$d end; ".formatted(i + 1, i))
            + times(200, i -> "const b%1$d ~ {l ~ b%2$d, r ~ b%2$d}; ".formatted(i + 1, i));
    String program = "let type A0 ~ Char; const b0 ~ %s; " + types + "var a: A200 in a := b200";
    assertThat(triangle(program.formatted("'x'")).errors()).isEmpty();
    assertThat(triangle(program.formatted("1")).errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("A200").hasSizeLessThan(200));
  }
}

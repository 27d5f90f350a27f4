package org.minitri.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.checker.Checked.triangle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;

/** One mistake gives one error, and the edits that come with it are right. */
class ErrorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x := 1; x := x + 'a'; let var y: Char in y := x.f[x]; x(1, 2)",
        "let var a: array 2 of T; var n: Integer in begin a := 1; n := a[0].f; a[1] := a end",
        "let const c ~ 1 + true in begin put(c); if c then else end",
        "let var count: Char; proc p() ~ put(cont); proc q() ~ put(cont) in",
        "let var x: Char; func x(): Integer ~ 1 in begin put(x); putint(x()) end",
        "let const n ~ 0 in begin n := 1; n := 2; n := 3 end",
        "let proc p() ~ x := 1; proc q() ~ x := 2 in putint(x)",
        "let var c: Char; proc p(d: Char) ~ begin d := 'a'; get(var d) end in p(var c)",
        "let const r ~ {a ~ 1}; const s ~ r in putint(r.total + s.total)",
        "if 1 < 2 /\\ 3 < 4 /\\ 5 < 6 then else",
        "putint('a' + 'b' + 'c')"
      })
  void oneMistakeGivesOneError(String program) {
    assertThat(triangle(program).errors()).hasSize(1);
  }

  @Test
  void separateMistakesEachGetTheirErrorInSourceOrder() {
    assertThat(triangle("f(1 + true); let proc p() ~ i := 1; proc q() ~ i := 2 in").summary())
        .isEqualTo("undeclared-name f, operand-type true, undeclared-name i, undeclared-name i");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let var n: in n := 1",
        "let var : Integer in n := 1",
        "let var n: Integer; vra m: Integer in m := n",
        "let proc p(n: Integer m: Char) ~ put(m) in p(1, 'a')",
        "let var a: array of Char in a := ['a']",
        "let var r: record f: Char end in put(r.)",
        "let type T ~ Char; hidden func f(): T ~ 'a'; var c: T in c := f()",
        "putint(1 + )"
      })
  void aSyntaxErrorBringsNoOther(String program) {
    assertThat(triangle(program.replace(" in ", "\nin\n")).errors())
        .extracting(Diagnostic::code)
        .containsOnly("unexpected-token");
  }

  @Test
  void theRestOfABrokenProgramIsChecked() {
    assertThat(
            triangle("let var n: Integer in begin n := 1; n := ; n := true; m := n end").summary())
        .isEqualTo("unexpected-token ;, type-mismatch true, undeclared-name m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fix   | let var a: char; var b: char in      | let var a: Char; var b: Char in
          fix   | putInt(1)                            | putint(1)
          fix   | putint(-n * 2)                       | putint(0 - n * 2)
          fix   | putint(2 * - (n + 1))                | putint(2 * (0 - (n + 1)))
          fix   | if-n < 0 then else                   | if(0 - n) < 0 then else
          fix   | if (n) == 1 then else                | if (n) = 1 then else
          fix   | getint(n)                            | getint(var n)
          fix   | putint(var n)                        | putint(n)
          guess | putint(2 - -n)                       | putint(2 - (0 - n))
          guess | putint(N)                            | putint(n)
          guess | putint(MAXINT)                       | putint(maxint)
          guess | putnit(n); putnit(n)                 | putint(n); putint(n)
          guess | let var k: int in                    | let var k: Integer in
          guess | let proc p(k: Integer) ~ in p(var n) | let proc p(k: Integer) ~ in p(n)
          guess | let proc p(var k: Integer) ~ in begin p(n); p(n) end | let proc p(var k: Integer) ~ in begin p(var n); p(var n) end
          guess | while n < (n) * 2 + 1 do             | while n < ((n) * 2 + 1) do
          guess | while eol() \\/ n = n + 1 /\\ 0 < n do | while eol() \\/ ((n = (n + 1)) /\\ (0 < n)) do
          """)
  void anEditIsSafeOrAGuessAndCorrectsTheProgram(String kind, String before, String after) {
    String program = "let var n: Integer in begin %s end";
    List<Diagnostic> errors = triangle(program.formatted(before)).errors();
    assertThat(errors).hasSize(1);
    List<Edit> edits = kind.equals("fix") ? errors.get(0).fix() : errors.get(0).guess();
    assertThat(Edit.apply(program.formatted(before), edits)).isEqualTo(program.formatted(after));
    assertThat(triangle(program.formatted(after)).errors()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let var i: Integer in j := 1",
        "let type Count ~ Integer in putint(count)",
        "let var total: Integer in ; totl := 1",
        "let var n: Integer in getint((n))"
      })
  void nothingIsProposedThatWouldNotDo(String program) {
    assertThat(triangle(program).errors())
        .singleElement()
        .matches(error -> error.fix().isEmpty() && error.guess().isEmpty());
  }

  @Test
  void aNameOfTriangleIsKnownForThatInMiniTriangle() {
    assertThat(Checked.mini("put(1)").errors().get(0).help()).contains("standard in Triangle");
    assertThat(Checked.mini("begin put(1); putint(2);\nputint(3, 4) end").summary())
        .doesNotContain("undeclared-name");
  }

  @Test
  void noFixIsSafeBesideASyntaxError() {
    Diagnostic error = triangle("putint(-1); putint(2); putint(").errors().get(0);
    assertThat(error.code()).isEqualTo("prefix-minus");
    assertThat(error.fix()).isEmpty();
    assertThat(error.guess()).isNotEmpty();
  }
}

package org.minitri.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.checker.Checked.mini;
import static org.minitri.checker.Checked.triangle;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.ast.Node;
import org.minitri.ast.ValueType;

/** The scope and type rules, each kept and broken. */
class RulesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "let var x: Char in let var x: Integer in x := 1",
        "let var x: Char in begin let var x: Integer in ; x := 'a' end",
        "let const x ~ 1 in let const x ~ x + 1 in putint(x)",
        "let var true: Integer; type Integer ~ Char; var c: Integer in begin true := 1; put(c) end",
        "let proc p() ~ p(); func f(): Char ~ f() in p()",
        "let proc p(p: Integer) ~ putint(p) in p(1)",
        "let proc p(n: Integer) ~ let var n: Char in get(var n) in p(1)",
        "let proc p(n: Integer, proc q(n: Char)) ~ q(chr(n)) in p(1, proc put)",
        "let func f(Char: Integer): Char ~ chr(Char) in put(f(1))",
        "let proc p(var a: array 2 of record c: Char end) ~ get(var a[0].c) in",
        "let type A ~ array 02 of Char; var a: A; var b: array 2 of Char in a := b",
        "let var r: record a: array 1 of Char end in if r = {a ~ ['x']} then else",
        "let proc p(func f(func g(c: Char): Integer): Char) ~ put(f(func ord)) in",
        "let var a: array 99999999999999999999 of Char in a := a",
        "putint(let const n ~ 7 // 2 in if (n >= 1) /\\ \\eof() \\/ ('a' \\= 'b') then n else 0)"
      })
  void aProgramThatKeepsTheRulesPasses(String program) {
    assertThat(triangle(program).errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          let const n ~ n in                                 | used-before-declaration n
          let proc p() ~ q(); proc r() ~ q(); proc q() ~ in  | used-before-declaration q
          let proc p(n: Integer) ~ in putint(n)              | out-of-scope n
          let proc p(proc q(n: Integer)) ~ q(n) in           | out-of-scope n
          putint((let const n ~ 1 in n) + n)                 | out-of-scope n
          let proc p(n: Char, var n: Char) ~ get(var n) in   | duplicate-declaration n
          let proc p(proc q(n: Char, n: Char)) ~ in          | duplicate-declaration n
          let proc p(Char: Integer, c: Char) ~ in            | not-a-type Char
          let const r ~ {a ~ 1, a ~ 2} in                    | duplicate-field a
          let var a: array 00 of Char in                     | empty-array 00
          let const r ~ {a ~ [1]} in r.a[0] := 2             | not-a-variable r.a[0]
          let proc p(c: Char) ~ get(var c) in                | not-a-variable c
          maxint := 1                                        | not-a-variable maxint
          Integer := 1                                       | not-a-value Integer
          putint(puteol())                                   | not-a-function puteol
          let proc p(proc q()) ~ in p(proc eol)              | not-a-procedure eol
          let proc p(proc q()) ~ in p(func eol)              | argument-kind func eol
          let var n: Integer; proc p(proc q()) ~ in p(var n) | argument-kind var n
          putint(proc puteol)                                | argument-kind proc puteol
          let proc p(func f(): Char) ~ in p(func eol)        | signature-mismatch func eol
          let proc p(proc q(c: Char)) ~ in p(proc puteol)    | signature-mismatch proc puteol
          let var c: Char in getint(var c)                   | type-mismatch c
          let var r: record a: Char end in r := {b ~ 'x'}    | type-mismatch {b ~ 'x'}
          putint(if 1 then 2 else 3)                         | type-mismatch 1
          if [1] = [1, 2] then else                          | operand-type =
          if 1 /\\ true then else                            | operand-type 1
          if (1 < 2) + 1 then else                           | operand-type 1 < 2
          putint(+1)                                         | unknown-operator +
          if true \\ false then else                         | unknown-operator \\
          """)
  void aBrokenRuleGivesOneError(String program, String error) {
    assertThat(triangle(program).summary()).isEqualTo(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          let var n: Integer in getint(n)         | ''
          while \\(true = false) do putint(maxint) | ''
          getint(1)                               | argument-kind 1
          let const n ~ 1 in getint(n)            | not-a-variable n
          let var b: Boolean in getint(b)         | type-mismatch b
          let var c: Char in put(c)               | undeclared-name Char, undeclared-name put
          while 1 \\= 2 do putint(1)              | unknown-operator \\=
          """)
  void miniTriangleHasItsOwnStandardEnvironment(String program, String errors) {
    assertThat(mini(program).summary()).isEqualTo(errors);
  }

  @Test
  void eachExpressionAndVnameHasItsTypeAsWritten() {
    Checked checked =
        triangle(
            """
            let type W ~ array 2 of Char; var r: record w: W end
            in if r.w[1 + 2 * 3] = 'a' then r := {w ~ ['a', 'b']} else
            """);
    CheckResult result = checked.result();
    assertThat(result.typeOf(checked.node("1 + 2"))).map(ValueType::name).contains("Integer");
    assertThat(result.typeOf(checked.node("r.w[1 + 2 * 3]"))).map(ValueType::name).contains("Char");
    ValueType named = result.typeOf(checked.node("r.w")).orElseThrow();
    ValueType unnamed = result.typeOf(checked.node("['a', 'b']")).orElseThrow();
    assertThat(named).hasToString("W").isEqualTo(unnamed).hasSameHashCodeAs(unnamed);
    assertThat(unnamed).hasToString("array 2 of Char");
    assertThat(named.length()).isEqualTo("2");
    assertThat(named.elementType()).map(ValueType::name).contains("Char");
    assertThat(result.typeOf(checked.node("r")).orElseThrow().fieldTypes())
        .containsExactly(Map.entry("w", named));
    assertThat(result.typeOf(checked.program())).isEmpty();
  }

  @Test
  void eachUseHasItsDeclaration() {
    Checked checked =
        triangle("let var r: Char; type T ~ record f: Char end; proc p(r: T) ~ put(r.f) in p(x)");
    assertThat(declarationOf(checked, "r")).isEqualTo("r: T");
    assertThat(declarationOf(checked, "r.f")).isEqualTo("f: Char");
    assertThat(declarationOf(checked, "T")).startsWith("type T");
    assertThat(declarationOf(checked, "p(x)")).startsWith("proc p");
    assertThat(checked.result().declarationOf(checked.node("put(r.f)"))).isEmpty();
    assertThat(checked.result().declarationOf(checked.node("x"))).isEmpty();
    assertThat(checked.result().typeOf(checked.node("x"))).isEmpty();
  }

  private static String declarationOf(Checked checked, String use) {
    Node declaration = checked.result().declarationOf(checked.node(use)).orElseThrow();
    return checked.source().text(declaration.span());
  }
}

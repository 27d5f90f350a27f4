package org.minitri.grammar.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorFilesTest {
  @Test
  void readsBisonWithoutItsCode() {
    Reading reading =
        Reading.of(
            "any.txt",
            """
            %{ /* } */ int x; %}
            %union { int n; }
            %define parse.error verbose
            %token <n> NUM 300 LE "<="
            %left '-' "<="
            %precedence NEG
            %%
            %start lines;
            %nterm <n> e;
            e[out] : e '-' { puts("}"); } e { $$ = '}'; }
              | e "<=" e | '-' e %prec NEG | NUM
            lines : %empty | lines e '\\n' ;
            %%
            int main() { a: b; }
            """);
    assertThat(reading.rules())
        .isEqualTo("e -> e \"-\" e | e LE e | \"-\" e | NUM¶lines -> ε | lines e \\n");
    assertThat(reading.directives())
        .isEqualTo("%token NUM LE¶%left - LE¶%nonassoc NEG¶%start lines¶%prec e 3 NEG");
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void readsCupWithoutItsCode() {
    Reading reading =
        Reading.of(
            "any.txt",
            """
            import java_cup.runtime.*;
            parser code {: void f() { g(); } :}
            terminal PLUS, NEG;
            terminal java.lang.Integer NUM;
            non terminal List<Map<A, B>> e, all;
            precedence left PLUS;
            start with all;
            e ::= e:a PLUS e:b {: RESULT = a + b; :} | PLUS e {: :} %prec NEG | NUM:n;
            all ::= all e | /* nothing */ ;
            """);
    assertThat(reading.rules()).isEqualTo("e -> e PLUS e | PLUS e | NUM¶all -> all e | ε");
    assertThat(reading.directives())
        .isEqualTo("%token PLUS NEG¶%token NUM¶%left PLUS¶%start all¶%prec e 2 NEG");
  }

  @Test
  void readsAntlrWithItsLexerRules() {
    Reading reading =
        Reading.of(
            "any.txt",
            """
            grammar Calc;
            options { language = Java; }
            @parser::members { int n; }
            all returns [int v] @init { n = 0; } : (items+=e)*? EOF ;
            e : <assoc=right> e '^' e # Power
              | l=e op=('+' | MINUS) e { n++; } # Sum
              | '-' ID | TEXT ;
            MINUS : '-' ;
            ID : LETTER (LETTER | '0'..'9')* ;
            fragment LETTER : [a-z] ;
            TEXT : '"' ~["\\n]* '"' | '<' .*? '>' ;
            NOTE : '/*' .*? '*/' -> skip ;
            LINE : '//' ~[\\n]* -> channel(HIDDEN) ;
            """);
    assertThat(reading.rules())
        .isEqualTo("all -> e*¶e -> e \"^\" e | e (\"+\" | MINUS) e | MINUS ID | TEXT");
    assertThat(reading.directives().split("¶"))
        .containsExactly(
            "%comment /* */",
            "%comment //",
            "%token MINUS = /\\-/",
            "%token ID = /[a-z][0-9a-z]*/",
            "%token TEXT = /(\"[^\"\\n]*\"|<[^>]*>)/",
            "%left + MINUS",
            "%right ^");
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void theOrderOfAntlrsAlternativesGivesPrefixAndPostfixOperatorsTheirLevels() {
    assertThat(Reading.of("any.g4", "grammar G;¶e : e '!' | '-' e | e '+' e | N ;").directives())
        .isEqualTo("%left +¶%right E_2¶%prec e 2 E_2¶%left E_1¶%prec e 1 E_1");
  }

  @Test
  void aPageMayHoldSuchAFileInACodeBlock() {
    Reading reading =
        Reading.of("README.md", "# Sums¶```antlr¶grammar S;¶s : l=N ('+' N)* ;¶```¶Run: make");
    assertThat(reading.rules()).isEqualTo("s -> N (\"+\" N)*");
    assertThat(reading.grammar().source().text(reading.grammar().productions().get(0).span()))
        .isEqualTo("N ('+' N)*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          PARSER_BEGIN(P)¶class P {}¶PARSER_END(P)¶void s() : {} { "a" }  ~~ JavaCC
          COMPILER Sum¶PRODUCTIONS¶Sum = "a".¶END Sum.                    ~~ Coco/R
          Package sum;¶Tokens a = 'a';¶Productions s = a;                 ~~ SableCC
          %start <int> main¶%%¶main: x = A { x }                          ~~ Menhir
          %%¶[0-9]+ { return NUM; }¶%%                                    ~~ lex
          start: NUMBER¶%import common.NUMBER                             ~~ Lark
          module.exports = grammar({ name: 'a' })                         ~~ tree-sitter
          """)
  void anotherFormatGetsOneErrorThatNamesIt(String text, String format) {
    assertThat(Reading.of("any.txt", text).result().diagnostics())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("unsupported-format");
              assertThat(error.message()).contains(format);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      value = {
        "%%¶s : a { b ; ~~ unclosed-bracket",
        "%%¶s : a + b + c ; ~~ unexpected-symbol",
        "non terminal s;¶s ::= a¶t ::= b; ~~ unexpected-symbol",
        "lexer grammar L;¶A : 'a' ; ~~ no-rules",
        "grammar G;¶s : ( A ; ~~ unclosed-bracket"
      })
  void aMistakeGetsOneError(String text, String code) {
    assertThat(Reading.of("any.txt", text).codes()).containsExactly(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      value = {
        "grammar G;¶s : %s ; ~~ any.g4",
        "s ::= %s ~~ any.ebnf",
        "```¶s ::= %s \"x\"¶``` ~~ any.md"
      })
  void bracketsMayBeAThousandDeepAndNoDeeper(String frame, String name) {
    assertThat(
            Reading.of(name, frame.formatted("(".repeat(1000) + "'a'" + " 'b')?".repeat(1000)))
                .codes())
        .isEmpty();
    assertThat(
            Reading.of(name, frame.formatted("(".repeat(9000) + "'a'" + " 'b')?".repeat(9000)))
                .codes())
        .containsExactly("too-deep");
  }
}

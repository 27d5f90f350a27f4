package org.minitri.grammar.internal.scanning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;
import static org.minitri.grammar.Grammars.ebnf;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

class TextScannerTest {
  private static ParserInput scan(Grammar grammar, String text) {
    return TextScanner.scan(grammar, Source.of("program", text), new ArrayList<>()).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          S -> if id < <= num string :: if iffy<<=2.5"a b"
          S -> <identifier> T_IntConstant FLOAT_LIT CharLit bool_literal :: x 1 1.5 'c' true
          S -> WHILE LPAREN ID RPAREN OPEN_BRACE SEMI :: while (x) {;
          S -> ID ASSIGN ID EQ NUM NEQ AND :: a := b = 1 <> and
          S -> ID ASSIGN ID EQ NUM NEQ AND :: a = b == 1 != &&
          S -> int id = num :: int x = 1
          S -> LET VAR = LITERAL :: Let x = 1
          S -> int + int :: 1 + 2
          S -> id relop id addop id mulop id :: a<=b-c/d
          S -> "id" "+" "num" :: x + 1
          """)
  void theUsualNamesHaveTheUsualSpellings(String rule, String text) {
    Grammar grammar = bnf(rule);
    assertThat(scan(grammar, text).terminals())
        .isEqualTo(SymbolText.names(grammar.productions().get(0).body()));
  }

  @Test
  void whatTheGrammarDefinesIsNoGuess() {
    Grammar grammar = ebnf("S ::= 'let' id*\n%token id = /[a-z-]+/\n%comment \";\"\n%ignore-case");
    ParserInput input = scan(grammar, "LET a-b ; c\nd");
    assertThat(input.terminals()).containsExactly("let", "id", "id");
    assertThat(input.spelling(1)).isEqualTo("a-b");
    assertThat(input.notes()).isEmpty();
  }

  @Test
  void anUnknownNameAmongQuotedKeywordsIsNoKeyword() {
    assertThat(scan(ebnf("S ::= 'var' 'of' TYPE"), "var of TYPE").notes())
        .endsWith("  for want of a pattern, these are spelt as they are named: TYPE");
  }

  @Test
  void theUsualCommentsAreSkippedUnlessTheyCanBeCode() {
    ParserInput input = scan(ebnf("S ::= (id | '#')*"), "a /* b */ # c // d");
    assertThat(input.terminals()).containsExactly("id", "#", "id");
    assertThat(input.notes()).contains("  /* … */ is a comment", "  // is a comment");
  }

  @Test
  void lineEndsAndTheEndOfTheTextCanBeTerminals() {
    assertThat(scan(ebnf("S ::= (id NEWLINE)* EOF"), "\na\n\nb").terminals())
        .containsExactly("id", "NEWLINE", "id", "NEWLINE", "EOF");
  }

  @Test
  void typedTextMayHoldNamesOfTerminals() {
    assertThat(TextScanner.read(bnf("S -> id + num + num"), "x + num + 2", new ArrayList<>()))
        .map(ParserInput::terminals)
        .contains(List.of("id", "+", "num", "+", "num"));
  }

  @Test
  void aKeywordInTheWrongCaseAndASecondNameAreHintedAt() {
    assertThat(scan(ebnf("S ::= 'BEGIN' ident num number"), "begin x 1 2").hints())
        .containsExactly(
            "No text is read as number. If it means num, use one name.",
            "begin was not read as a keyword. For that, add a line %ignore-case.");
  }

  @Test
  void aBadPatternIsAnErrorOnItsLine() {
    Grammar grammar = ebnf("S ::= id\n%token id = /a*/");
    List<Diagnostic> errors = new ArrayList<>();
    assertThat(TextScanner.scan(grammar, Source.of("program", "a"), errors)).isEmpty();
    assertThat(errors)
        .extracting(error -> grammar.source().position(error.span().start()).line())
        .containsExactly(2);
  }
}

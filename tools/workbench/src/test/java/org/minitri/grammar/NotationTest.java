package org.minitri.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;
import static org.minitri.grammar.Grammars.ebnf;
import static org.minitri.grammar.Grammars.productions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.grammar.transform.Transformation;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

class NotationTest {
  private static final List<String> SUMS =
      List.of("E -> T E'", "E' -> + T E'", "E' ->", "T -> ( E )", "T -> id");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E -> T E'\nE' -> + T E' | ε\nT -> ( E ) | id",
        "E → T E′\nE′ → + T E′ | ϵ\nT → ( E ) | id\n",
        "E ⟶ T E’\nE' –> + T E’ ∣ λ\nT --> ( E )|id\n",
        "E ::= T E'\r\nE' ::= + T E' | eps\r\nT ::= ( E ) | id\r\n",
        "E : T E' ;\nE' : '+' T E'\n   | /* empty */\n   ;\nT : '(' E ')' | id ;",
        "E\n  : T E'\n  ;\nE'\n  : + T E'\n  | %empty\n  ;\nT\n  : ( E )\n  | id\n  ;",
        "E = T E'.\nE' = \"+\" T E' | \"\".\nT = “(” E “)” | id.",
        "E->T E'\rE'->+ T E'|epsilon\rT->( E )|id",
        "E -> T E'\nE' -> + T E'\nE' ->\nT -> ( E )\nT -> id",
        "E -> T E'\nE' -> + T E' |\n      ε\nT -> ( E )\n| id",
        "1. E -> T E'\n2. E' -> + T E'\n3.    | ε\n4. T -> ( E )\n5.   -> id",
        "(1) E -> T E'\n(2) E' -> + T E'\n(3) E' -> ∈\n(4) T -> ( E )\n(5) T -> id",
        "0 E → T E'\n1 E' → + T E'\n2 | ε\n3 T → ( E )\n4 | id",
        "E -> T E'   (1)\nE' -> + T E'  (2)\n   | ε  (3)\nT -> ( E )  (4)\nT -> id  (5)",
        "• E -> T E'\n• E' -> + T E' | ε\n• T -> ( E ) | id",
        "# sums\nE -> T E' // the start\n/* a\n tail */\nE' -> + T E' | ε # or nothing\n% last\nT -> ( E ) | id",
        "E -> T E', E' -> + T E' | ε, T -> ( E ) | id",
        "E\u00a0->\tT\u00a0E'\nE' \uF0AE + T E' | \uF065\nT -> ( E ) | id\u200b",
        "  E -> T\n       E'\n  E' -> + T E' | ε\n  T -> ( E ) | id"
      })
  void readsWhatPeopleCopyFromSlides(String text) {
    ReadResult result = GrammarReader.read(Source.of("slide.txt", text));
    assertThat(result.diagnostics()).isEmpty();
    assertThat(productions(result.grammar().orElseThrow())).isEqualTo(SUMS);
  }

  @Test
  void angleNamesMayHoldSpacesAndNeedNoneAround() {
    assertThat(productions(bnf("<if stmt> ::= if<cond>then | ⟨cond⟩ < x\n<cond> ::= <= | <>")))
        .containsExactly(
            "<if stmt> -> if <cond> then",
            "<if stmt> -> <cond> < x",
            "<cond> -> <=",
            "<cond> -> <>");
  }

  @Test
  void aSemicolonThatEndsOnlySomeRulesIsATerminal() {
    assertThat(productions(bnf("S -> id = E ;\nE -> id")))
        .containsExactly("S -> id = E ;", "E -> id");
  }

  @Test
  void onlyOneMarkEndsTheRules() {
    assertThat(productions(bnf("P -> B . ;\nB -> b . ;"))).containsExactly("P -> B .", "B -> b .");
  }

  @Test
  void aDollarAtTheEndOfTheStartRuleIsTheEndMarker() {
    Grammar grammar = bnf("S -> E $\nE -> a");
    assertThat(grammar.productions().get(0).body()).endsWith(grammar.endMarker());
    assertThat(bnf("S -> '$' a").endMarker().name()).isEqualTo("$$");
  }

  @Test
  void quotesMakeTerminalsOfTheNotationsOwnSigns() {
    assertThat(productions(bnf("S -> '|' \"->\" 'ε' \"a b\" \"\\\"\" 'S' S")))
        .containsExactly("S -> | -> ε a b \" S S");
  }

  @Test
  void aDashFromASlideIsAMinus() {
    assertThat(productions(bnf("E -> E – E | E ∗ E | id"))).contains("E -> E - E", "E -> E * E");
  }

  @Test
  void readsTheEbnfOfWirthAndOfIso() {
    assertThat(productions(ebnf("list = item, {\",\", item}; (* ISO *)\nitem = [\"-\"], 'x';")))
        .isEqualTo(productions(ebnf("list ::= item (',' item)*\nitem ::= '-'? 'x'")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          S -> A B¶A -> a                           ~~ undefined-nonterminal ~~ %token B
          E -> T E'¶T -> id                         ~~ undefined-nonterminal ~~ %token E'
          <s> ::= <np> runs                         ~~ undefined-nonterminal ~~ %token <np>
          Expr -> Term + Expr | x                   ~~ undefined-nonterminal ~~ %token Term
          expr -> term '+' expr | '(' expr ')'      ~~ undefined-nonterminal ~~ %token term
          Stmt -> print Exrp¶Expr -> id             ~~ misspelt-nonterminal ~~ did you mean Expr?
          Stmt -> print expr¶Expr -> id             ~~ misspelt-nonterminal ~~ did you mean Expr?
          prog -> statment¶statement -> skip        ~~ misspelt-nonterminal ~~ did you mean statement?
          <s> ::= print expr¶<expr> ::= id          ~~ misspelt-nonterminal ~~ did you mean <expr>?
          S -> a b   c -> d                         ~~ arrow-in-rule ~~ line of its own
          S -> a b (1)                              ~~ maybe-number ~~ before its head
          S -> "a b                                 ~~ unclosed-quote ~~ close
          T -> T // F | F¶F -> id                   ~~ maybe-not-comment ~~ "//"
          S -> a ; | b ;                            ~~ ambiguous-terminator ~~ ";"
          S -> a $ b                                ~~ misplaced-end-marker ~~ "$"
          S -> a¶%lift a                            ~~ unknown-directive ~~ %start
          """)
  void warnsOfWhatIsProbablyMisread(String text, String code, String help) {
    ReadResult result = GrammarReader.read(Source.of("test.bnf", text.replace('¶', '\n')));
    assertThat(result.grammar()).isPresent();
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly(code);
    assertThat(result.diagnostics().get(0).help()).contains(help);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> IF E THEN S | EOF\nE -> ID | NUM | E <= E | E == E | E < E | E = E | E ++ | E + E",
        "Number -> number | - number",
        "V -> true | false | null",
        "C -> id is null | id is not null",
        "S -> def id | add id | if id fi | do S od",
        "Stmt -> { Stmts } | id [ Expr ] = Expr\nStmts -> Stmt Stmts | ε\nExpr -> Identifier | Integer-Literal",
        "stmt -> if expr then stmt | while expr do stmt | end_if\nexpr -> id | int | num",
        "e -> e plus t | t\nt -> let | true | else",
        "S -> A B\nA -> a\n%token B",
        "S -> 'TE' \"B\"\nT -> t\nE -> e",
        "Bracket -> ( | ) | [ | ]",
        "<e> ::= <e>*<e>|<e>+<e>|x",
        "S -> a S | d | e",
        "Op -> + | ^ | ' '",
        "expr : expr '+' term | term ;\nterm : NUMBER | '(' expr ')' ;",
        "S -> a S // a list of a's\n  | ε"
      })
  void leavesGoodGrammarsAlone(String text) {
    assertThat(GrammarReader.read(Source.of("test.bnf", text)).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          E→TE′¶E′→+TE′|ε¶T→(E)|"id"            ~~ E -> T E'¶E' -> + T E' | ε¶T -> ( E ) | id
          S -> iEtS | iEtSeS | a¶E -> b         ~~ S -> i E t S | i E t S e S | a¶E -> b
          S -> SS+ | SS* | a                    ~~ S -> S S + | S S * | a
          Sum -> Sum+"id" | ('id') | eps        ~~ Sum -> Sum + id | ( id ) | ε
          %token id¶S -> id=S1 | S1 ¶S1 -> 01   ~~ S -> id = S1 | S1¶S1 -> 0 1
          """)
  void compactNotationNeedsNoSpaces(String compact, String spaced) {
    ReadResult result = compact(compact.replace('¶', '\n'));
    assertThat(result.diagnostics()).isEmpty();
    assertThat(productions(result.grammar().orElseThrow()))
        .isEqualTo(productions(bnf(spaced.replace('¶', '\n'))));
  }

  @Test
  void compactNotationIsOfferedAndMisreadsNothingInSilence() {
    assertThat(
            GrammarReader.read(Source.of("test.bnf", "S -> aSb | c"), Notation.BNF)
                .diagnostics()
                .get(0)
                .help())
        .contains("--notation compact");
    assertThat(compact("E -> E–id | null").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("split-name", "maybe-empty");
    assertThat(compact("S -> (ab)*").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("ebnf-in-bnf");
    assertThat(compact("S -> iSeS | iS | a\n%prefer S -> iSe").diagnostics()).isEmpty();
  }

  private static ReadResult compact(String text) {
    return GrammarReader.read(Source.of("test", text), Notation.COMPACT);
  }

  @Test
  void theExamplesAndOurOwnGrammarsGetNoWarning() throws IOException {
    for (Path file : Grammars.shipped()) {
      assertThat(GrammarReader.read(Source.read(file)).diagnostics()).as("%s", file).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          // nothing              ~~ no-rules
          Exercise one            ~~ expected-rule
          S ::= (a b              ~~ unclosed-bracket
          S ::= a ) b             ~~ unexpected-symbol
          S ::= a /* b            ~~ unclosed-comment
          S ::= a¶%start T        ~~ bad-directive
          S ::= a¶%prefer S -> b  ~~ bad-directive
          """)
  void anErrorNamesItsCause(String text, String code) {
    ReadResult result = GrammarReader.read(Source.of("test.ebnf", text.replace('¶', '\n')));
    assertThat(result.grammar()).isEmpty();
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly(code);
  }

  @Test
  void anyTextGivesAGrammarOrAnError() {
    List<String> pieces =
        List.of(
            "S", "A'", "<a b>", "a", " ", " ", " ", "\n", "\n", "->", "->", ":", "|", ";", ".", ",",
            "(", ")", "[", "}", "*", "\"", "'", "ε", "$", "%prefer", "%start", "%token", "(1)",
            "(2)", "@L", "#", "/*", "𝜀", "\\", "\"\"", "–");
    Random random = new Random(1);
    for (int i = 0; i < 4000; i++) {
      String text =
          (i % 4 == 0 ? "" : "S -> ")
              + random
                  .ints(random.nextInt(14), 0, pieces.size())
                  .mapToObj(pieces::get)
                  .collect(Collectors.joining());
      Source source = Source.of("test", text);
      ReadResult result = GrammarReader.read(source, Notation.values()[i % 3]);
      assertThat(result.grammar().isEmpty())
          .as(text)
          .isEqualTo(result.diagnostics().stream().anyMatch(Diagnostic::isError));
      result
          .diagnostics()
          .forEach(diagnostic -> assertThat(diagnostic.render(source)).contains(diagnostic.code()));
      result
          .grammar()
          .ifPresent(
              grammar ->
                  Transformation.BNF
                      .apply(grammar)
                      .grammar()
                      .ifPresent(
                          printed ->
                              assertThat(Oracle.sentences(printed, 3))
                                  .as(text)
                                  .isEqualTo(Oracle.sentences(grammar, 3))));
    }
  }
}

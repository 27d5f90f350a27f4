package org.minitri.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.source.Source;

class LoweringTest {
  private static Grammar ebnf(String text) {
    return GrammarReader.read(Source.of("test.ebnf", text)).grammar().orElseThrow();
  }

  private static List<String> productions(Grammar grammar) {
    return grammar.productions().stream()
        .map(p -> (p.head().name() + " -> " + String.join(" ", SymbolText.names(p.body()))).strip())
        .toList();
  }

  @Test
  void eachOperatorGivesOneHelper() {
    assertThat(productions(ebnf("S ::= (a b)* c+ [d e] (f | g)")))
        .containsExactly(
            "S -> S_1 c S_2 S_3 S_4",
            "S_1 -> a b S_1",
            "S_1 ->",
            "S_2 -> c S_2",
            "S_2 ->",
            "S_3 -> d e",
            "S_3 ->",
            "S_4 -> f",
            "S_4 -> g");
  }

  @Test
  void labelsKeepTheirPositionsAndDirectivesTheirArguments() {
    Grammar grammar =
        ebnf(
            """
            %token Identifier Operator // declared
            single-Command ::= Identifier ( "(" Expression ")" @Call
                                          | @Vname ":=" Expression @Assign )
                             | ε @Empty
            Expression ::= Identifier (Operator Identifier @Binary)*
            %phrase single-Command "a command"
               ErrorCommand
            %synch single-Command ";" "if"
            """);
    assertThat(
            grammar.productions().stream()
                .flatMap(p -> p.labels().stream())
                .map(label -> label.name() + label.position()))
        .containsExactly("Empty0", "Call3", "Vname0", "Assign2", "Binary2");
    assertThat(grammar.directives().get(1).args())
        .containsExactly("single-Command", "a command", "ErrorCommand");
    assertThat(grammar.nonterminals().get(3)).hasToString("(Operator Identifier)*");
    assertThat(Analysis.of(grammar).isLl1()).isTrue();
  }

  @Test
  void conflictsNameTheSubexpression() {
    assertThat(ConflictText.of(Analysis.of(ebnf("S ::= 'if' S ('else' S)? | 'x'"))))
        .contains(
            "FIRST/FOLLOW conflict in (\"else\" S)? in S on \"else\"",
            "Shortest input: if x • else",
            "Either choice fits: if if x • else");
  }

  @Test
  void aConflictInAPlusNamesThePlus() {
    assertThat(ConflictText.of(Analysis.of(ebnf("S ::= (a b)+ a"))))
        .startsWith("FIRST/FOLLOW conflict in the repeats of (a b)+ in S on a");
  }
}

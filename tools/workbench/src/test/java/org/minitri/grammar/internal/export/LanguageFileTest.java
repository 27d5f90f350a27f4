package org.minitri.grammar.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;
import static org.minitri.grammar.Grammars.ebnf;

import org.junit.jupiter.api.Test;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Oracle;
import org.minitri.grammar.RandomGrammars;
import org.minitri.grammar.transform.Transformation;
import org.minitri.grammar.transform.Transformed;

class LanguageFileTest {
  private static Transformed export(Grammar grammar) {
    return LanguageFile.of(grammar, 100_000);
  }

  private static String text(Grammar grammar) {
    Transformed file = export(grammar);
    assertThat(file.outcome()).as(file.notes().toString()).isEqualTo(Transformed.Outcome.DONE);
    return file.grammar().orElseThrow().source().text();
  }

  @Test
  void rulesThatLoadStayAsTheyAre() {
    assertThat(text(bnf("P -> E EOF\nE -> E PLUS NUM | NUM")))
        .startsWith("%token NUM = /[0-9]+(\\.[0-9]+)?/\n")
        .endsWith("\nP ::= E\nE ::= E \"+\" NUM | NUM\n");
  }

  @Test
  void levelsOfPrecedenceBecomeLoops() {
    assertThat(text(bnf("E -> E + E | E * E | ( E ) | id\n%left +\n%left *")))
        .endsWith(
            """
            E ::= E1 ("+" E1)*
            E1 ::= E2 ("*" E2)*
            E2 ::= "(" E ")" | id
            """);
  }

  @Test
  void theDanglingElseIsSettledByAGuessThatIsCalledOne() {
    Grammar grammar = ebnf("S ::= 'if' S ['else' S] | 'x'");
    assertThat(text(grammar))
        .endsWith("S ::= \"if\" S (\"else\" S)? | \"x\"\n\n%prefer S ::= \"else\" S\n");
    assertThat(export(grammar).notes())
        .containsExactly(
            "These are guesses; correct them in the language file:", "  %prefer S ::= \"else\" S");
  }

  @Test
  void definitionsOfTokensSurviveEveryTransformation() {
    Grammar grammar =
        ebnf("S ::= S w | w\n%token w = /a\\/+/ \"a word\"\n%comment \"{\" \"}\" nested");
    String lines = "%token w = /a\\/+/ \"a word\"\n%comment \"{\" \"}\" nested\n";
    assertThat(text(grammar)).startsWith(lines);
    assertThat(Transformation.CNF.apply(grammar).grammar().orElseThrow().source().text())
        .endsWith(lines);
  }

  @Test
  void aGuessThatLosesASentenceIsAFailure() {
    Transformed file = export(bnf("S -> a S a | b S b | a | b"));
    assertThat(file.outcome()).isNotEqualTo(Transformed.Outcome.DONE);
    assertThat(file.notes()).contains("The guessed %prefer rejects: a a a");
  }

  @Test
  void aFileThatDoesNotLoadSaysWhy() {
    Transformed file = export(bnf("S -> A | B\nA -> a A b | x\nB -> a B c | y"));
    assertThat(file.outcome()).isNotEqualTo(Transformed.Outcome.DONE);
    assertThat(String.join("\n", file.notes())).contains("does not load yet", "<result>:");
  }

  @Test
  void theFileHasTheSameSentences() {
    for (Grammar grammar : RandomGrammars.of(7, 10, RandomGrammars::isRich)) {
      Transformed file = LanguageFile.of(grammar, Transformation.LL1, 30_000);
      assertThat(Oracle.sentences(file.grammar().orElseThrow(), 4))
          .as(grammar.source().text())
          .isEqualTo(Oracle.sentences(grammar, 4));
    }
  }
}

package org.minitri.grammar.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;
import static org.minitri.grammar.Grammars.example;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Grammars;
import org.minitri.grammar.Oracle;
import org.minitri.grammar.RandomGrammars;
import org.minitri.grammar.transform.Transformation;

class LanguageTest {
  private static final long STEPS = 5_000_000;

  @Test
  void theShortestSentencesAreAllThereAreInOrderOfLength() {
    for (Grammar grammar : RandomGrammars.of(7, 200, any -> true)) {
      Sentences found = Sentences.shortest(grammar, 1000, 4, STEPS);
      assertThat(found.sentences())
          .as(grammar.source().text())
          .containsExactlyInAnyOrderElementsOf(
              Oracle.sentences(grammar, found.end() == Sentences.End.NO_MORE ? 6 : 4))
          .isSortedAccordingTo(Comparator.comparingInt(List::size));
    }
  }

  @Test
  void aFiniteLanguageIsKnownToEnd() {
    Sentences found = Sentences.shortest(bnf("S -> A A | S\nA -> b b b | a"), 10, 1000, STEPS);
    assertThat(found.sentences().stream().map(s -> String.join("", s)))
        .containsExactly("aa", "bbba", "abbb", "bbbbbb");
    assertThat(found.end()).isEqualTo(Sentences.End.NO_MORE);
  }

  @Test
  void randomSentencesAreSentencesAndFollowTheSeed() {
    for (Grammar grammar : RandomGrammars.of(8, 100, RandomGrammars::isRich)) {
      assertThat(Sentences.random(grammar, 5, 4, 1, STEPS).sentences())
          .hasSize(5)
          .isSubsetOf(Oracle.sentences(grammar, 4));
    }
    Grammar grammar = example("expression.bnf");
    assertThat(Sentences.random(grammar, 5, 20, 1, STEPS))
        .isEqualTo(Sentences.random(grammar, 5, 20, 1, STEPS))
        .isNotEqualTo(Sentences.random(grammar, 5, 20, 2, STEPS));
  }

  @Test
  void aDifferenceIsAShortestOne() {
    List<Grammar> grammars = RandomGrammars.of(9, 150, any -> true);
    for (Grammar first : grammars) {
      Grammar second = Grammars.ebnf(first.source().text().replaceFirst("b", "b?"));
      Set<List<String>> only = new HashSet<>(Oracle.sentences(second, 4));
      only.removeAll(Oracle.sentences(first, 4));
      Comparison result = Comparison.of(first, second, 4, STEPS);
      assertThat(result.difference().map(d -> d.sentence().size()))
          .isEqualTo(only.stream().map(List::size).min(Integer::compare));
      result
          .difference()
          .ifPresent(d -> assertThat(only.contains(d.sentence()) && !d.inFirst()).isTrue());
    }
  }

  @Test
  void theBooksMiniTriangleMadeLl1IsOurs() {
    Grammar book =
        Transformation.LL1.apply(example("mini-triangle-book.bnf")).grammar().orElseThrow();
    Comparison result =
        Comparison.of(
            book, Grammars.file(Grammars.ROOT.resolve("grammar/mini-triangle.ebnf")), 20, STEPS);
    assertThat(result).isEqualTo(new Comparison(Optional.empty(), 20, false, false, List.of()));
  }

  @Test
  void aTerminalOfOneGrammarOnlyProvesADifferenceBeyondTheLength() {
    Comparison result = Comparison.of(bnf("S -> a"), bnf("S -> a | a a a b"), 2, STEPS);
    assertThat(result.differs()).isTrue();
    assertThat(result.unshared()).containsExactly("b");
  }
}

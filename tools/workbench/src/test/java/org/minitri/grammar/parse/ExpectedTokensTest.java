package org.minitri.grammar.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Oracle;
import org.minitri.grammar.RandomGrammars;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.LeastK;

/** Earley's method, and the first error of the methods that it is the measure of. */
class ExpectedTokensTest {
  private static final List<List<String>> INPUTS = Oracle.allStrings(RandomGrammars.TOKENS, 4);
  private static final int STEPS = 1_000_000;

  @Test
  void everyTokenThatWasPossibleIsListed() {
    Analysis analysis = Analysis.of(bnf("Cmd -> go left | go right"));
    assertThat(Method.TABLE.parse(analysis, List.of("go"), 2, STEPS).problems())
        .containsExactly(
            new Parse.Problem(1, "expected left or right but found the end of the input"));
  }

  @Test
  void withAnyLookaheadTheFirstErrorIsEarleys() {
    Predicate<Analysis> needsMore =
        a -> !a.isLl1() && a.unproductive().isEmpty() && leastK(a).isPresent();
    for (Grammar grammar : RandomGrammars.of(5, 8, needsMore)) {
      Analysis analysis = Analysis.of(grammar);
      int k = leastK(analysis).orElseThrow();
      for (List<String> input : INPUTS) {
        assertThat(Method.TABLE.parse(analysis, input, k, STEPS).problems().stream().limit(1))
            .as("%s in %s", input, grammar.source().text())
            .isEqualTo(Earley.parse(analysis, input, STEPS).problems());
      }
    }
  }

  private static OptionalInt leastK(Analysis analysis) {
    return LeastK.of(analysis, 3, 100_000).strong().k();
  }

  @Test
  void earleyDerivesExactlyTheSentences() {
    for (Grammar grammar : RandomGrammars.of(6, 40, any -> true)) {
      Analysis analysis = Analysis.of(grammar);
      Set<List<String>> sentences = Oracle.sentences(grammar, 4);
      for (List<String> input : INPUTS) {
        assertThat(Earley.parse(analysis, input, STEPS).tree().map(ExpectedTokensTest::leaves))
            .as(grammar.source().text())
            .isEqualTo(Optional.of(input).filter(sentences::contains));
      }
    }
  }

  private static List<String> leaves(ParseTree tree) {
    return RandomGrammars.TOKENS.contains(tree.symbol().name())
        ? List.of(tree.symbol().name())
        : tree.children().stream().flatMap(child -> leaves(child).stream()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"L -> L x | x", "L -> x L | ε"})
  void earleyTakesLinearStepsOnAList(String grammar) {
    Parse parse = Earley.parse(Analysis.of(bnf(grammar)), Collections.nCopies(5000, "x"), 100_000);
    assertThat(parse.verdict()).isEqualTo(Parse.Verdict.ACCEPTED);
    assertThat(parse.notes()).isEmpty();
  }

  @Test
  void earleySaysWhenThereAreOtherTrees() {
    Analysis sums = Analysis.of(bnf("E -> E + E | x"));
    assertThat(Earley.parse(sums, List.of("x", "+", "x"), STEPS).notes()).isEmpty();
    assertThat(Earley.parse(sums, List.of("x", "+", "x", "+", "x"), STEPS).notes())
        .contains("The input has other trees too, because E is ambiguous.");
  }
}

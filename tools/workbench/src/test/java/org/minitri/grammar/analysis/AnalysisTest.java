package org.minitri.grammar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;
import static org.minitri.grammar.Grammars.example;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.RandomGrammars;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.grammar.internal.report.FixedPointRounds;

class AnalysisTest {
  @Test
  void followGoesRoundACycleAndThroughNullableChains() {
    Analysis cycle = Analysis.of(example("follow-cycle.bnf"));
    assertThat(cycle.follow(cycle.grammar().nonterminal("T").orElseThrow())).hasToString("[,]");
    Analysis chain = Analysis.of(bnf("S -> A B C d\nA -> B C | a\nB -> C | b\nC -> ε"));
    assertThat(chain.first(chain.grammar().start())).hasToString("[d, a, b]");
    assertThat(chain.follow(chain.grammar().nonterminal("A").orElseThrow())).hasToString("[d, b]");
  }

  @Test
  void leftRecursionIsShownWithItsKindAndPath() {
    assertThat(ConflictText.of(Analysis.of(example("hidden-left-recursion.bnf"))))
        .startsWith("Left recursion (hidden): S => S\n  line 1: S -> N S x\n");
    assertThat(ConflictText.of(Analysis.of(example("indirect-left-recursion.bnf"))))
        .contains("Left recursion (indirect): S => A => S", "Left recursion (direct): A => A");
  }

  @ParameterizedTest
  @CsvSource({
    "expression.bnf, 1, 1",
    "backtracking.bnf, 2, 2",
    "ll2-but-not-strong.bnf, 2, 3",
    "language-no-k.bnf, 0, 0",
    "expression-left-recursive.bnf, 0, 0"
  })
  void findsTheLeastK(String name, int ll, int strong) {
    LeastK least = LeastK.of(Analysis.of(example(name)), 4, 1_000_000);
    assertThat(least.ll().k().orElse(0)).isEqualTo(ll);
    assertThat(least.strong().k().orElse(0)).isEqualTo(strong);
    assertThat(least.strong().outOfSteps()).isFalse();
  }

  @Test
  void theSearchForKSaysHowFarItCame() {
    LeastK.Answer answer = LeastK.of(Analysis.of(example("equal-counts.bnf")), 999, 10_000).ll();
    assertThat(answer.outOfSteps()).isTrue();
    assertThat(answer.ruledOut()).isBetween(2, 10);
  }

  @Test
  void theTextbooksRoundsEndAtTheSameSets() {
    for (Grammar grammar : RandomGrammars.of(6, 500, any -> true)) {
      Analysis analysis = Analysis.of(grammar);
      FixedPointRounds rounds = new FixedPointRounds(grammar, 1_000_000);
      for (Nonterminal head : grammar.nonterminals()) {
        assertThat(gained(rounds, FixedPointRounds.Goal.FIRST, head))
            .containsExactlyInAnyOrderElementsOf(analysis.first(head));
        assertThat(gained(rounds, FixedPointRounds.Goal.FOLLOW, head))
            .containsExactlyInAnyOrderElementsOf(analysis.follow(head));
        assertThat(
                rounds.gains(FixedPointRounds.Goal.NULLABLE).stream()
                    .anyMatch(gain -> gain.of() == head))
            .isEqualTo(analysis.isNullable(head));
      }
    }
  }

  private static List<Terminal> gained(
      FixedPointRounds rounds, FixedPointRounds.Goal goal, Nonterminal head) {
    return rounds.gains(goal).stream()
        .filter(gain -> gain.of() == head)
        .flatMap(gain -> gain.added().stream())
        .toList();
  }
}

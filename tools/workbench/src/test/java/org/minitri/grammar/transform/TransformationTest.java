package org.minitri.grammar.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;
import static org.minitri.grammar.Grammars.example;
import static org.minitri.grammar.Grammars.productions;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Grammars;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Oracle;
import org.minitri.grammar.Production;
import org.minitri.grammar.RandomGrammars;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.rewrite.MutableGrammar;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.grammar.transform.Transformed.Outcome;

class TransformationTest {
  private static String text(Transformation form, Grammar grammar) {
    return form.apply(grammar).grammar().orElseThrow().source().text();
  }

  @ParameterizedTest
  @EnumSource
  void keepsTheLanguageAndHasItsForm(Transformation form) {
    for (Grammar grammar :
        RandomGrammars.of(4, form == Transformation.LL1 ? 60 : 200, any -> true)) {
      String source = grammar.source().text();
      Transformed result = form.apply(grammar, form == Transformation.LL1 ? 100_000 : 5_000_000);
      if (Analysis.of(grammar).unproductive().contains(grammar.start())) {
        assertThat(result.outcome()).as(source).isEqualTo(Outcome.EMPTY_LANGUAGE);
        continue;
      }
      assertThat(result.grammar()).as(source).isPresent();
      Grammar after = result.grammar().orElseThrow();
      assertThat(Oracle.sentences(after, 4)).as(source).isEqualTo(Oracle.sentences(grammar, 4));
      assertThat(hasForm(form, after)).as(source).isEqualTo(result.outcome() == Outcome.DONE);
      assertThat(form == Transformation.LL1 || result.outcome() == Outcome.DONE)
          .as(source)
          .isTrue();
    }
  }

  private static boolean hasForm(Transformation form, Grammar grammar) {
    Analysis analysis = Analysis.of(grammar);
    List<Production> all = grammar.productions();
    boolean startIsUsed = all.stream().anyMatch(p -> p.body().contains(grammar.start()));
    Predicate<Production> emptyStart =
        p -> p.body().isEmpty() && p.head() == grammar.start() && !startIsUsed;
    return switch (form) {
      case NO_LEFT_RECURSION -> analysis.leftRecursive().isEmpty();
      case LEFT_FACTORED ->
          all.stream()
                  .map(p -> List.of(p.head(), p.body().stream().limit(1).toList()))
                  .distinct()
                  .count()
              == all.size();
      case LL1 -> analysis.isLl1();
      case NO_EPSILON -> all.stream().allMatch(emptyStart.or(p -> !p.body().isEmpty()));
      case NO_UNITS -> all.stream().noneMatch(p -> shape(p).equals("N"));
      case REDUCED -> analysis.unproductive().isEmpty() && analysis.unreachable().isEmpty();
      case CNF ->
          !startIsUsed && all.stream().allMatch(emptyStart.or(p -> shape(p).matches("t|NN")));
      case BNF -> grammar.nonterminals().stream().noneMatch(Nonterminal::isHelper);
    };
  }

  private static String shape(Production production) {
    return production.body().stream()
        .map(s -> s instanceof Terminal ? "t" : "N")
        .collect(Collectors.joining());
  }

  @Test
  void givesTheTextbookAnswers() {
    assertThat(text(Transformation.LL1, example("expression-left-recursive.bnf")))
        .isEqualToNormalizingNewlines(example("expression.bnf").source().text());
    assertThat(text(Transformation.NO_LEFT_RECURSION, example("indirect-left-recursion.bnf")))
        .isEqualTo("S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε\n");
    assertThat(text(Transformation.LEFT_FACTORED, bnf("S -> i E t S | i E t S e S | a\nE -> b")))
        .isEqualTo("S -> i E t S S' | a\nS' -> e S | ε\nE -> b\n");
    assertThat(text(Transformation.NO_EPSILON, bnf("S -> a S b | ε")))
        .isEqualTo("S' -> S | ε\nS -> a S b | a b\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "needs-factoring.bnf",
        "mini-triangle-book.bnf",
        "statements-no-k.bnf",
        "ll2-but-not-strong.bnf",
        "lookahead-clash.bnf"
      })
  void makesTheClassicsLl1(String name) {
    assertThat(Analysis.of(bnf(text(Transformation.LL1, example(name)))).isLl1()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> A | B\nA -> a A | x\nB -> a B | y",
        "S -> A a b\nA -> a A | ε",
        "S -> L ,\nL -> L , x | x"
      })
  void substitutionFindsItsWayBackToAnEarlierRule(String grammar) {
    assertThat(Transformation.LL1.apply(bnf(grammar)).outcome()).isEqualTo(Outcome.DONE);
  }

  @Test
  void removesWhatItCanAndSaysWhatRemains() {
    Transformed result =
        Transformation.LL1.apply(bnf("S -> i S T | V = x | x ( )\nT -> e S | ε\nV -> x"));
    assertThat(result.outcome()).isEqualTo(Outcome.CONFLICTS_REMAIN);
    assertThat(productions(result.grammar().orElseThrow())).contains("S -> x S'", "T -> e S");
    assertThat(result.notes())
        .singleElement()
        .asString()
        .contains("FIRST/FOLLOW conflict in T on e");
  }

  @Test
  void aPreferenceFollowsItsProductionOrIsReportedLost() {
    Grammar grammar = bnf("S -> i S | i S e S | a\n%prefer S -> i S e S");
    assertThat(text(Transformation.LL1, grammar)).endsWith("%prefer S' -> e S\n");
    assertThat(Transformation.CNF.apply(grammar).notes())
        .singleElement()
        .asString()
        .contains("%prefer S -> i S e S");
  }

  @ParameterizedTest
  @EnumSource
  void reportsAnEmptyLanguage(Transformation form) {
    Transformed result = form.apply(example("empty-language.bnf"));
    assertThat(result.outcome()).isEqualTo(Outcome.EMPTY_LANGUAGE);
    assertThat(result.notes()).singleElement().asString().contains("empty");
  }

  @Test
  void whatIsPrintedReadsBackTheSameInBothNotations() {
    List<String> odd =
        List.of(
            "|", "||", "->", "→", ":", "=", "::=", "ε", "eps", "λ", "$", "#", "//", "/*", "(*",
            "\"", "'", "\\", "\\\"", "a b", "S", "<x>", "%token", "@L", "(1)", "(2)", "–", "a;",
            ".", ";", "’", "{", "*", "\"a", "\" a", "\"\"", "\"|");
    for (String name : odd) {
      Grammar grammar = bnf("S -> x Q Q | Q | x Q\n<a b> -> Q".replace("Q", Quotes.quote(name)));
      Grammar printed = Transformation.BNF.apply(grammar).grammar().orElseThrow();
      assertThat(productions(printed)).isEqualTo(productions(grammar));
      assertThat(productions(Grammars.ebnf(MutableGrammar.asEbnf(printed))))
          .isEqualTo(productions(grammar));
    }
    assertThat(text(Transformation.BNF, bnf("a.b -> ( a.b ) ; | x")))
        .isEqualTo("a_b_ -> ( a_b_ ) \";\" | x\n");
  }

  @Test
  void manyNullableSymbolsAndDenseLeftRecursionStaySmall() {
    Grammar optional =
        Grammars.ebnf(
            "S ::= "
                + IntStream.range(0, 40)
                    .mapToObj(i -> "t" + i + "? ")
                    .collect(Collectors.joining()));
    assertThat(Transformation.NO_EPSILON.apply(optional).grammar().orElseThrow().productions())
        .hasSizeLessThan(500);
    String ring =
        IntStream.range(0, 40)
            .mapToObj(i -> "A%d -> A%d a | A%2$d b | c\n".formatted(i, (i + 39) % 40))
            .collect(Collectors.joining());
    assertThat(
            Transformation.NO_LEFT_RECURSION.apply(bnf(ring)).grammar().orElseThrow().productions())
        .hasSizeLessThan(2000);
  }

  @Test
  void saysWhenTheBudgetRunsOut() {
    Transformed result = Transformation.CNF.apply(example("expression.bnf"), 10);
    assertThat(result.outcome()).isEqualTo(Outcome.OUT_OF_STEPS);
    assertThat(result.grammar()).isEmpty();
  }
}

package org.minitri.grammar.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;
import static org.minitri.grammar.Grammars.example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Grammars;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Oracle;
import org.minitri.grammar.Production;
import org.minitri.grammar.RandomGrammars;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.LeastK;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.parse.Parse.Verdict;

class MethodTest {
  private static final List<List<String>> INPUTS = Oracle.allStrings(RandomGrammars.TOKENS, 4);

  private static Parse parse(Method method, Grammar grammar, String input) {
    return method.parse(Analysis.of(grammar), Tokenizer.split(grammar, input));
  }

  private static String shape(ParseTree tree) {
    return tree.symbol() instanceof Terminal
        ? tree.symbol().name()
        : tree.children().stream()
            .map(MethodTest::shape)
            .collect(Collectors.joining(" ", "[", "]"));
  }

  @Test
  void theClassicExpressionTakesElevenExpansions() {
    Parse parse = parse(Method.TABLE, example("expression.bnf"), "id + id * id");
    assertThat(parse.verdict()).isEqualTo(Verdict.ACCEPTED);
    assertThat(parse.derivation()).hasSize(11);
    assertThat(parse.moves().get(1).stack()).containsExactly("T", "E'", "$");
  }

  @Test
  void panicModeSkipsTheBracketAndPopsF() {
    Parse parse = parse(Method.TABLE, example("expression.bnf"), ") id * + id");
    assertThat(
            parse.moves().stream().map(Move::description).filter(move -> move.startsWith("error")))
        .containsExactly("error: skip )", "error: pop F (synch)");
    assertThat(parse.problems()).extracting(Parse.Problem::position).containsExactly(0, 3);
  }

  @Test
  void descentMissesSixLettersThatBacktrackingFinds() {
    Grammar grammar = example("even-length.bnf");
    Function<Method, List<Integer>> accepted =
        method ->
            IntStream.rangeClosed(0, 9)
                .filter(n -> parse(method, grammar, "a".repeat(n)).verdict() == Verdict.ACCEPTED)
                .boxed()
                .toList();
    assertThat(accepted.apply(Method.DESCENT)).containsExactly(2, 4, 8);
    assertThat(accepted.apply(Method.BACKTRACK)).containsExactly(2, 4, 6, 8);
  }

  @ParameterizedTest
  @EnumSource
  void thePreferredElseBindsToTheNearestIf(Method method) {
    for (Grammar grammar :
        List.of(
            example("dangling-else-preferred.bnf"),
            bnf("S -> i E t S T | a\nT -> ε | e S\nE -> b\n%prefer T -> e S"))) {
      assertThat(shape(parse(method, grammar, "i b t i b t a e a").tree().orElseThrow()))
          .isEqualTo("[i [b] t [i [b] t [a] [e [a]]] []]");
    }
  }

  @ParameterizedTest
  @EnumSource
  void ebnfSubexpressionsHaveNoNodes(Method method) {
    Grammar grammar = Grammars.ebnf("L ::= I (',' I)* ';'?\nI ::= 'x'");
    assertThat(shape(parse(method, grammar, "x,x,x").tree().orElseThrow()))
        .isEqualTo("[[x] , [x] , [x]]");
  }

  @Test
  void aMethodThatCannotRunNamesOneThatCan() {
    assertThat(parse(Method.TABLE, example("backtracking.bnf"), "c a d").notes())
        .containsExactly(
            "The table method cannot run on this grammar, because it is not LL(1): A has a conflict on a.",
            "Use -k 2, --method backtrack or --method cyk.");
    assertThat(parse(Method.DESCENT, example("hidden-left-recursion.bnf"), "y").notes())
        .contains("Use --method cyk.");
  }

  @Test
  void backtrackingSaysWhenItsBudgetRunsOut() {
    Analysis analysis = Analysis.of(bnf("S -> a S | a S | b"));
    assertThat(Method.BACKTRACK.parse(analysis, Collections.nCopies(60, "a"), 1, 10_000).verdict())
        .isEqualTo(Verdict.OUT_OF_STEPS);
  }

  @Test
  void theChartIsTheTextbooks() {
    Grammar grammar = bnf("S -> A B | B C\nA -> B A | a\nB -> C C | b\nC -> A B | a");
    assertThat(
            parse(Method.CYK, grammar, "baaba").chart().orElseThrow().stream()
                .filter(cell -> cell.to() == 5)
                .map(cell -> cell.nonterminals().toString()))
        .containsExactly("[A, C]", "[S, A]", "[B]", "[S, A, C]", "[S, A, C]");
  }

  @Test
  void inputNeedsNoSpacesAndMayEndInTheMarker() {
    Grammar grammar = bnf("S -> id <= id < \"a b\" $");
    assertThat(Tokenizer.split(grammar, "id<=id< \"a b\" what $"))
        .containsExactly("id", "<=", "id", "<", "a b", "what");
    assertThat(parse(Method.TABLE, grammar, "what").problems().get(0).message())
        .isEqualTo("expected id but found what, which is no terminal of the grammar");
  }

  @Test
  void allMethodsAgreeWhereTheyApply() {
    List<Grammar> grammars = new ArrayList<>(RandomGrammars.of(1, 40, any -> true));
    grammars.addAll(
        RandomGrammars.of(2, 40, a -> a.leftRecursive().isEmpty() && RandomGrammars.isRich(a)));
    grammars.addAll(RandomGrammars.of(3, 40, a -> a.isLl1() && RandomGrammars.isRich(a)));
    grammars.addAll(
        RandomGrammars.of(
            4, 20, a -> !a.isLl1() && LeastK.of(a, 3, 100_000).strong().k().isPresent()));
    for (Grammar grammar : grammars) {
      Analysis analysis = Analysis.of(grammar);
      Set<List<String>> sentences = Oracle.sentences(grammar, 4);
      OptionalInt k = LeastK.of(analysis, 3, 1_000_000).strong().k();
      for (Method method : Method.values()) {
        if ((method == Method.CYK || analysis.leftRecursive().isEmpty())
            && (method != Method.TABLE || k.isPresent())) {
          INPUTS.forEach(
              input -> check(method, analysis, k.orElse(1), input, sentences.contains(input)));
        }
      }
    }
  }

  private static void check(
      Method method, Analysis analysis, int k, List<String> input, boolean isSentence) {
    Parse parse = method.parse(analysis, input, k, 200_000);
    String context = method + " " + input + "\n" + analysis.grammar().source().text();
    boolean mayMiss = method == Method.DESCENT && isSentence;
    boolean mayGiveUp = method != Method.TABLE && method != Method.CYK && !analysis.isLl1();
    if (parse.verdict() == Verdict.ACCEPTED) {
      assertThat(replay(parse)).as(context).isEqualTo(input);
    } else if (!(mayGiveUp && parse.verdict() == Verdict.OUT_OF_STEPS)) {
      assertThat(parse.verdict()).as(context).isEqualTo(Verdict.REJECTED);
      assertThat(isSentence && !mayMiss).as(context).isFalse();
    }
  }

  /** Applies a derivation, always to the leftmost nonterminal. */
  private static List<String> replay(Parse parse) {
    List<Symbol> form = new ArrayList<>(List.of(parse.grammar().start()));
    for (Production production : parse.derivation()) {
      int at =
          form.indexOf(
              form.stream().filter(Nonterminal.class::isInstance).findFirst().orElseThrow());
      assertThat(form.remove(at)).isSameAs(production.head());
      form.addAll(at, production.body());
    }
    form.remove(parse.grammar().endMarker());
    return SymbolText.names(form);
  }

  @Test
  void noSentenceIsNearerThanTheCorrection() {
    for (Grammar grammar :
        RandomGrammars.of(5, 40, a -> !Oracle.sentences(a.grammar(), 3).isEmpty())) {
      Set<List<String>> sentences = Oracle.sentences(grammar, 6);
      for (List<String> input : Oracle.allStrings(RandomGrammars.TOKENS, 3)) {
        int least =
            sentences.stream().mapToInt(sentence -> distance(input, sentence)).min().orElseThrow();
        Optional<Correction> found = Method.CYK.parse(Analysis.of(grammar), input).correction();
        assertThat(found.map(c -> c.edits().size()).orElse(0))
            .as("%s %s", input, grammar.source().text())
            .isEqualTo(least);
        found.ifPresent(c -> assertThat(edit(input, c)).isEqualTo(c.sentence()).isIn(sentences));
      }
    }
  }

  private static int distance(List<String> a, List<String> b) {
    return LevenshteinDistance.getDefaultInstance().apply(String.join("", a), String.join("", b));
  }

  private static List<String> edit(List<String> input, Correction correction) {
    List<String> result = new ArrayList<>(input);
    for (int i = correction.edits().size() - 1; i >= 0; i--) {
      Correction.Edit edit = correction.edits().get(i);
      switch (edit.kind()) {
        case INSERT -> result.add(edit.position(), edit.token());
        case DELETE -> result.remove(edit.position());
        case REPLACE -> result.set(edit.position(), edit.token());
      }
    }
    return result;
  }
}

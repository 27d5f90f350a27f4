package org.minitri.grammar.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Oracle;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.language.Comparison;
import org.minitri.grammar.parse.Earley;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.ParseTree;

class PrecedenceTest {
  private static final List<String> OPERATORS = List.of("+", "*", "^", "!");

  private static Transformed ll1(String grammar) {
    return Transformation.LL1.apply(bnf(grammar));
  }

  private static String text(String grammar) {
    return ll1(grammar).grammar().orElseThrow().source().text();
  }

  @Test
  void eachLevelGetsARule() {
    assertThat(text("E -> E + E | E * E | ( E ) | id\n%left +\n%left *"))
        .isEqualTo(
            """
            E -> E1 E'
            E' -> + E1 E' | ε
            E1 -> E2 E1'
            E1' -> * E2 E1' | ε
            E2 -> ( E ) | id
            """);
  }

  @Test
  void anAmbiguousListBecomesAPlainOne() {
    assertThat(text("L -> L , L | x")).isEqualTo("L -> x L'\nL' -> , x L' | ε\n");
    assertThat(ll1("L -> L , L | x").notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> S S | ( S ) | ε",
        "S -> S S | a | b",
        "E -> E + E | E * E | - E | id",
        "C -> C \";\" C | if b then C else C | while b do C | skip",
        "E -> E Op E | id\nOp -> + | *\n%left +\n%left *",
        "E -> Sum | id\nSum -> E + E | E - E\n%left + -",
        "E -> E ? E : E | E + E | E [ E ] | id\n%right ? :\n%left +",
        "E -> E - E | E ^ E | - E %prec NEG | id\n%left -\n%right NEG\n%right ^\n"
      })
  void theUsualShapesBecomeLl1(String grammar) {
    Grammar result = ll1(grammar).grammar().orElseThrow();
    assertThat(Analysis.of(result).isLl1()).as(result.source().text()).isTrue();
    assertThat(Comparison.of(bnf(grammar), result, 7, 1_000_000).sameUpTo()).isEqualTo(7);
  }

  @Test
  void aGuessAtPrecedenceIsCalledOne() {
    assertThat(ll1("E -> E + E | E * E | id\n%left +").notes())
        .singleElement()
        .asString()
        .contains("is a guess", "E * E")
        .doesNotContain("E + E");
  }

  @Test
  void nonassocForbidsAChainAndSaysSo() {
    Transformed result = ll1("E -> E < E | E + E | x\n%nonassoc <\n%left +");
    assertThat(Oracle.sentences(result.grammar().orElseThrow(), 5))
        .contains(List.of("x", "<", "x", "+", "x"))
        .doesNotContain(List.of("x", "<", "x", "<", "x"));
    assertThat(result.notes()).singleElement().asString().contains("%nonassoc");
  }

  @Test
  void earleyStopsAtTheSecondOperatorOfANonassocChain() {
    Grammar grammar = bnf("E -> E < E | E and E | x\n%left and\n%nonassoc <");
    assertThat(
            Earley.parse(Analysis.of(grammar), List.of("x", "<", "x", "<", "x"), 1000).problems())
        .containsExactly(new Parse.Problem(3, "expected and or the end of the input but found <"));
  }

  @Test
  void aLoosePrefixTakesOperatorsThatStartAlike() {
    assertThat(text("E -> E at x | E at y | E + E | not E | x\n%right not\n%left +\n%left at"))
        .endsWith("%prefer E' -> + E1 E'\n%prefer E1' -> at E1''\n");
  }

  @Test
  void precedenceSettlesTheDanglingElse() {
    assertThat(text("S -> if S %prec LOW | if S else S | a\n%nonassoc LOW\n%nonassoc else"))
        .endsWith("%prefer S' -> else S\n");
  }

  @Test
  void earleyFindsNoTreeThatPrecedenceRulesOut() {
    Random random = new Random(16);
    for (int round = 0; round < 6; round++) {
      Yacc yacc = new Yacc(random);
      Analysis analysis = Analysis.of(bnf(yacc.grammar));
      for (List<String> sentence : Oracle.sentences(analysis.grammar(), 6)) {
        Parse parse = Earley.parse(analysis, sentence, 100_000);
        String tree = bracketed(parse.tree().orElseThrow());
        if (parse.notes().isEmpty() || sentence.size() <= 3) {
          assertThat(tree).as(yacc.grammar).isEqualTo(yacc.grouped(new ArrayDeque<>(sentence), -1));
        }
      }
    }
  }

  private static String bracketed(ParseTree tree) {
    List<String> parts = tree.children().stream().map(PrecedenceTest::bracketed).toList();
    String joined = parts.isEmpty() ? tree.symbol().name() : String.join("", parts);
    return parts.size() > 1 ? "(" + joined + ")" : joined;
  }

  @ParameterizedTest
  @ValueSource(strings = {"S -> if S | if S else S | x", "S -> if S T | x\nT -> else S | ε"})
  void earleyGivesElseToTheNearestIf(String grammar) {
    Parse parse =
        Earley.parse(Analysis.of(bnf(grammar)), List.of("if", "if", "x", "else", "x"), 1000);
    assertThat(bracketed(parse.tree().orElseThrow().children().get(1))).contains("else");
  }

  @Test
  void everySentenceIsGroupedAsYaccWouldGroupIt() {
    Random random = new Random(15);
    for (int round = 0; round < 20; round++) {
      Yacc yacc = new Yacc(random);
      Transformed result = ll1(yacc.grammar);
      Analysis analysis = Analysis.of(result.grammar().orElseThrow());
      Set<List<String>> sentences = Oracle.sentences(bnf(yacc.grammar), 6);
      assertThat(result.outcome()).as(yacc.grammar).isEqualTo(Transformed.Outcome.DONE);
      assertThat(Oracle.sentences(analysis.grammar(), 6)).as(yacc.grammar).isEqualTo(sentences);
      for (List<String> sentence : sentences) {
        Parse parse = Method.TABLE.parse(analysis, sentence);
        assertThat(parse.problems()).as("%s in %s", sentence, yacc.grammar).isEmpty();
        assertThat(grouped("", parse.tree().orElseThrow()))
            .as(yacc.grammar)
            .isEqualTo(yacc.grouped(new ArrayDeque<>(sentence), -1));
      }
    }
  }

  /** Brackets each operator with its operands. A rule with a prime goes on from a left operand. */
  private static String grouped(String left, ParseTree tree) {
    String result = left;
    for (int i = 0; i < tree.children().size(); i++) {
      ParseTree child = tree.children().get(i);
      String name = child.symbol().name();
      if (!OPERATORS.contains(name)) {
        result = name.equals("x") ? name : grouped(result, child);
      } else if (i + 1 < tree.children().size() && !isTail(tree.children().get(i + 1))) {
        ParseTree right = tree.children().get(++i);
        result =
            "(" + result + name + (right.children().isEmpty() ? "x" : grouped("", right)) + ")";
      } else {
        result = "(" + result + name + ")";
      }
    }
    return result;
  }

  private static boolean isTail(ParseTree tree) {
    return tree.symbol().name().endsWith("'");
  }

  /** A random operator grammar, and yacc's way to settle its conflicts. */
  private static final class Yacc {
    final String grammar;
    private final Map<String, Integer> heights = new HashMap<>();
    private final Set<String> postfix = new HashSet<>();
    private final boolean[] left = new boolean[OPERATORS.size()];

    Yacc(Random random) {
      StringBuilder text = new StringBuilder("E -> x");
      for (String operator : OPERATORS) {
        int form = operator.equals("+") ? 0 : random.nextInt(3);
        text.append(List.of(" | E @ E", " | @ E", " | E @").get(form).replace("@", operator));
        heights.put(operator, random.nextInt(left.length));
        if (form == 2) {
          postfix.add(operator);
        }
      }
      for (int height = 0; height < left.length; height++) {
        left[height] = random.nextBoolean();
        text.append(left[height] ? "\n%left" : "\n%right").append(" unused").append(height);
        for (String operator : OPERATORS) {
          text.append(heights.get(operator) == height ? " " + operator : "");
        }
      }
      grammar = text.toString();
    }

    /** Reads an operand of an operator of some height, and shifts whatever binds tighter. */
    String grouped(Deque<String> input, int outer) {
      String first = input.pop();
      String result = first.equals("x") ? first : "(" + first + operandOf(first, input) + ")";
      while (!input.isEmpty() && shifts(heights.get(input.peek()), outer)) {
        String next = input.pop();
        result = "(" + result + next + (postfix.contains(next) ? "" : operandOf(next, input)) + ")";
      }
      return result;
    }

    private String operandOf(String operator, Deque<String> input) {
      return grouped(input, heights.get(operator));
    }

    private boolean shifts(int next, int outer) {
      return next > outer || (next == outer && !left[next]);
    }
  }
}

package org.minitri.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Move;
import org.minitri.grammar.parse.Parse;

class ParseStepsTest {
  /** At each step the boxes that wait must be the stack, but for helpers and the end marker. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "grammar/examples/expression.bnf",
        "grammar/mini-triangle.ebnf",
        "grammar/triangle.ebnf"
      })
  void theTreeGrowsInStepWithTheStack(String path) {
    Analysis analysis = Examples.analysis(Examples.file(path));
    List<Terminal> terminals = analysis.grammar().terminals();
    Set<String> helpers =
        analysis.grammar().nonterminals().stream()
            .filter(Nonterminal::isHelper)
            .map(Nonterminal::toString)
            .collect(Collectors.toSet());
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<String> tokens =
          random
              .ints(round % 20, 0, terminals.size())
              .mapToObj(i -> terminals.get(i).name())
              .toList();
      Parse parse = Method.TABLE.parse(analysis, tokens);
      DrawnTree tree = DrawnTree.of(parse.tree().orElseThrow(), leaf -> "");
      List<ParseSteps.Life> lives = ParseSteps.of(parse, tree).lives();
      assertThat(lives).hasSameSizeAs(tree.boxes());
      for (int i = 0; i < parse.moves().size(); i++) {
        int step = i;
        Move move = parse.moves().get(step);
        List<String> waiting =
            IntStream.range(0, lives.size())
                .filter(box -> lives.get(box).pushed() <= step && step <= lives.get(box).popped())
                .mapToObj(box -> tree.boxes().get(box).label)
                .filter(label -> !helpers.contains(label))
                .toList();
        List<String> stack =
            move.stack().subList(0, move.stack().size() - 1).stream()
                .filter(symbol -> !helpers.contains(symbol))
                .map(symbol -> symbol.replace("\"", ""))
                .toList();
        assertThat(waiting).as("step %s of %s", step, tokens).isEqualTo(stack);
      }
    }
  }
}

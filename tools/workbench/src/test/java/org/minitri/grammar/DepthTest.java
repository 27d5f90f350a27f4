package org.minitri.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.report.ParseJson;
import org.minitri.grammar.internal.report.ParseText;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.language.Sentences;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.transform.Transformation;

/** Nothing recurses on the size of a grammar or of an input. */
class DepthTest {
  private static final int DEPTH = 10_000;

  private static Grammar chain(String link, String last) {
    return Grammars.bnf(
        IntStream.range(0, DEPTH)
                .mapToObj(i -> ("A%d -> " + link + "\n").formatted(i, i + 1))
                .collect(Collectors.joining())
            + "A"
            + DEPTH
            + " -> "
            + last);
  }

  @Test
  void aChainOfUnitProductionsIsAnalysedParsedAndListed() throws IOException {
    Grammar grammar = chain("A%d", "x | ε");
    Analysis analysis = Analysis.of(grammar);
    assertThat(analysis.isNullable(grammar.start())).isTrue();
    assertThat(analysis.follow(grammar.nonterminals().get(DEPTH)))
        .containsExactly(grammar.endMarker());
    for (Method method : Method.values()) {
      assertThat(method.parse(analysis, List.of("x")).derivation()).hasSize(DEPTH + 1);
    }
    StringWriter out = new StringWriter();
    ParserInput input = ParserInput.ofNames(List.of("x"));
    Parse parse = Method.TABLE.parse(analysis, input.terminals());
    ParseText.write(parse, input, ParseText.Detail.DERIVATION, true, out);
    ParseJson.write(parse, input, false, out);
    assertThat(out.toString()).contains("[10001] x", "{\"symbol\": \"A10000\", \"children\"");
    assertThat(Sentences.shortest(grammar, 5, 10, 5_000_000).sentences())
        .containsExactly(List.of(), List.of("x"));
    assertThat(Transformation.CNF.apply(grammar).grammar().orElseThrow().source().text())
        .isEqualTo("A0 -> x | ε\n");
  }

  @Test
  void leftRecursionThroughTheWholeChainIsFoundAndRemoved() {
    Grammar grammar = chain("A%d a", "A0 b | c");
    assertThat(Analysis.of(grammar).leftRecursive()).hasSize(DEPTH + 1);
    Grammar result = Transformation.NO_LEFT_RECURSION.apply(grammar).grammar().orElseThrow();
    assertThat(Analysis.of(result).leftRecursive()).isEmpty();
  }
}

package org.minitri.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.minitri.ast.Dump;
import org.minitri.ast.Program;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.parse.Method;
import org.minitri.grammar.parse.ParseTree;
import org.minitri.source.Source;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What can be checked without a browser. */
class PicturesTest {
  /** Reads a picture as XML, and returns each group's texts, with a mark on those of errors. */
  private static List<String> labels(String svg) throws Exception {
    NodeList groups =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("g");
    List<String> labels = new ArrayList<>();
    for (int i = 0, count = groups.getLength(); i < count; i++) {
      Element group = (Element) groups.item(i);
      NodeList texts = group.getElementsByTagName("text");
      labels.add(
          IntStream.range(0, texts.getLength())
              .mapToObj(text -> texts.item(text).getTextContent())
              .collect(
                  Collectors.joining(
                      " ", group.getAttribute("class").contains("error") ? "!" : "", "")));
    }
    return labels;
  }

  static List<String> programs() throws IOException {
    return Stream.concat(
            Examples.list("testprograms/valid", ".*\\.(mt|tri)").stream(),
            Examples.list("testprograms/erroneous", ".*\\.(mt|tri)").stream())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aPictureHasTheNodesOfTheDumpAndMarksTheErrors(String path) throws Exception {
    Program tree = Examples.tree(Examples.file(path));
    assertThat(labels(Pictures.svg(tree)))
        .isEqualTo(
            Dump.text(tree)
                .lines()
                .map(line -> line.strip().replaceFirst("^Error", "!Error"))
                .toList());
  }

  @Test
  void theReadmesPictureIsUpToDate() {
    assertThat(Examples.file("docs/images/tree.svg").text())
        .as("./minitri parse --format svg -o docs/images/tree.svg testprograms/valid/countdown.mt")
        .isEqualTo(Pictures.svg(Examples.tree(Examples.file("testprograms/valid/countdown.mt"))));
  }

  @Test
  void charactersThatXmlForbidsAreSpeltOut() throws Exception {
    assertThat(labels(Pictures.svg(Examples.tree("f('\u0001', '&')"))))
        .contains("CharacterExpression '<U+0001>'", "CharacterExpression '&'");
  }

  @Test
  void aParseTreeShowsWhatIsEmptyAndWhatIsMissing() throws Exception {
    Analysis analysis = Examples.analysis(Source.of("g.bnf", "S -> a A b\nA -> c | ε"));
    ParseTree whole = Method.TABLE.parse(analysis, List.of("a", "b")).tree().orElseThrow();
    assertThat(labels(Pictures.svg(whole))).containsExactly("S", "a", "A", "ε", "b");
    ParseTree cut = Method.TABLE.parse(analysis, List.of("a", "c")).tree().orElseThrow();
    assertThat(labels(Pictures.svg(cut))).containsExactly("S", "a", "A", "c", "!b missing");
  }

  @Test
  void fiveThousandOperatorsInARowAreDrawn() throws Exception {
    assertThat(labels(Pictures.svg(Examples.tree("x := a" + " + a".repeat(5000))))).hasSize(15_005);
  }

  @Test
  void whatIsTooLargeIsRefusedWithItsLimit() {
    assertThatThrownBy(() -> Pictures.svg(Examples.tree("f();".repeat(DrawnTree.MAX_NODES))))
        .isInstanceOf(TooLargeException.class)
        .hasMessage("the tree is too large to draw: it has more than 25,000 nodes");
    assertThatThrownBy(() -> Examples.page(Source.of("a.tri", "!".repeat(1_000_001))))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("1,000,000 characters");
    assertThatThrownBy(() -> Examples.report(Source.of("g.bnf", "S -> a"), "a ".repeat(10_000)))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("10,000 moves");
  }

  @Test
  void aPageCountsTheDiagnosticsThatItLeavesOut() {
    assertThat(Examples.page(Source.of("a.tri", "x := 1 2;\n".repeat(600))))
        .contains("600 errors", "100 more not shown");
  }

  @Test
  void aTableTooLargeForAGridIsListed() {
    String rules =
        IntStream.range(0, 300)
            .mapToObj(i -> "A" + i + " -> t" + i + " A" + (i + 1) + "\n")
            .collect(Collectors.joining("", "", "A300 -> ε"));
    assertThat(Examples.report(Source.of("g.bnf", rules), "t0 t1"))
        .contains("<td>A7</td><td>A7 -&gt; t7 A8</td><td>{ t7 }</td>")
        .doesNotContain("id=\"grid\"");
  }

  @Test
  void aTransitionDiagramHasAStateBetweenEachTwoSymbols() throws Exception {
    Grammar grammar = Examples.analysis(Source.of("g.bnf", "S -> a A b | ε\nA -> c")).grammar();
    TransitionDiagram diagram = new TransitionDiagram(grammar);
    assertThat(labels(diagram.draw(grammar.rules().get(0))))
        .containsExactly("0", "a", "1", "A", "2", "b", "ε", "", "3");
    assertThat(labels(diagram.draw(grammar.rules().get(1)))).containsExactly("4", "c", "", "5");
  }

  @Test
  void aRailroadDiagramHasAStationForEachSymbolAndNoneForLabels() throws Exception {
    Grammar grammar =
        Examples.analysis(Source.of("g.ebnf", "S ::= (\"S\" | b S)+ @Node c? d*")).grammar();
    String svg = new RailroadDiagram(grammar).draw(grammar.rules().get(0));
    assertThat(labels(svg)).containsExactly("S", "b", "S", "c", "d");
    assertThat(svg).containsOnlyOnce("class=\"blue\"");
  }
}

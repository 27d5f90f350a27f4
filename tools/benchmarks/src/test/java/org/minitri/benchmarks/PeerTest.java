package org.minitri.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.ast.Node;
import org.minitri.ast.Program;
import org.minitri.ast.Walker;
import org.minitri.benchmarks.javacc.JavaccParser;
import org.minitri.benchmarks.javacc.ParseException;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/** The comparison is fair only if the peers do the same work as our parsers. */
class PeerTest {
  private static final Path ROOT = Path.of(System.getProperty("minitri.root"));

  /** The corpus, the public programs if they are there, and the inputs but for the largest. */
  static List<Named<Source>> programs() throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String name : List.of("testprograms/valid", "../shared/programs/valid")) {
      if (Files.isDirectory(ROOT.resolve(name))) {
        try (var files = Files.newDirectoryStream(ROOT.resolve(name), "*.tri")) {
          for (Path file : files) {
            sources.add(Source.read(file));
          }
        }
      }
    }
    Stream.of(Input.TRIANGLE_1KB, Input.TRIANGLE_1MB, Input.MINI_1KB, Input.MINI_1MB)
        .forEach(input -> sources.add(input.source()));
    return sources.stream().map(source -> Named.of(source.name(), source)).toList();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void javaccBuildsOurTreeWithItsSpans(Source source) throws ParseException {
    assertThat(JavaccParser.parse(source.text()))
        .isEqualTo(new HandwrittenParser().parse(source).program());
  }

  @ParameterizedTest
  @MethodSource("programs")
  void antlrKeepsEveryTokenInItsTree(Source source) {
    Tokens tokens = Scanner.scan(source);
    String spellings =
        IntStream.range(0, tokens.size())
            .mapToObj(i -> source.text(tokens.span(i)))
            .collect(Collectors.joining());
    assertThat(AntlrPeer.parse(source.text()).getText()).isEqualTo(spellings + "<EOF>");
    assertThat(new AntlrPeer.Interpreter().parse(source.text()).getText())
        .isEqualTo(spellings + "<EOF>");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void theFloorAllocatesTheSameTree(Source source) {
    Program tree = new HandwrittenParser().parse(source).program();
    List<Node> nodes = new ArrayList<>();
    Walker.walk(tree, (node, depth) -> nodes.add(node));
    nodes.sort(Comparator.comparing(Node::kind));
    assertThat(List.of(new TreeCopy(tree).allocate()).equals(nodes)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = 1", "x := 1 y := 2", "if x then y := 1", "f(1,)", "let in x := 1"})
  void bothRejectErrors(String text) {
    assertThatThrownBy(() -> JavaccParser.parse(text)).isInstanceOf(ParseException.class);
    assertThatThrownBy(() -> AntlrPeer.parse(text)).isInstanceOf(ParseCancellationException.class);
  }
}

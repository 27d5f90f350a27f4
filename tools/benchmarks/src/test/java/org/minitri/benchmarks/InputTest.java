package org.minitri.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.ast.Program;
import org.minitri.ast.Visitor;
import org.minitri.ast.Walker;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.source.Source;

class InputTest {
  @ParameterizedTest
  @CsvSource({"TRIANGLE_1KB, 1e3", "TRIANGLE_1MB, 1e6", "MINI_1KB, 1e3", "MINI_1MB, 1e6"})
  void isValidAndHasItsSizeAndIsTheSameEveryTime(Input input, double size) {
    Source source = input.source();
    assertThat(new HandwrittenParser().parse(source).diagnostics()).isEmpty();
    assertThat((double) source.text().getBytes(UTF_8).length).isBetween(0.85 * size, size);
    assertThat(input.source().text()).isEqualTo(source.text());
  }

  @Test
  void triangleHasEveryKindOfNode() {
    Set<String> kinds = new HashSet<>();
    Program program = new HandwrittenParser().parse(Input.TRIANGLE_1MB.source()).program();
    Walker.walk(program, (node, depth) -> kinds.add("visit" + node.kind()));
    assertThat(Stream.of(Visitor.class.getMethods()).map(method -> method.getName()))
        .filteredOn(name -> !kinds.contains(name))
        .containsExactly("visitNode");
  }

  @Test
  void errorsAreSpreadThroughTheirInput() {
    assertThat(new HandwrittenParser().parse(Input.ERRORS_1MB.source()).errors())
        .hasSizeBetween(200, 2000);
  }
}

package org.minitri.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.parser.generated.TableParser;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

class NeverWorseThanSyncTest {
  private static final List<String> STRAY =
      List.of(")", "]", "}", ",", ":", "~", ":=", "then", "do", "of", "else", ".", "$", "7");

  private static final List<String> LATER_MISTAKES =
      List.of("y = 2", "y := ", "put(y", "if y put(1) else put(2)", "y := 1 2");

  private static Source program(String second, String fourth) {
    return Source.of(
        "a.tri", "begin\n  %s;\n  put(1);\n  %s;\n  put(2)\nend".formatted(second, fourth));
  }

  @Test
  void strayTokensAreOneErrorAndHideNoLaterMistakeThatSyncFinds() {
    SplittableRandom random = new SplittableRandom(5);
    int compared = 0;
    for (int i = 0; i < 200; i++) {
      String run =
          random
              .ints(1 + random.nextInt(8), 0, STRAY.size())
              .mapToObj(STRAY::get)
              .collect(Collectors.joining(" "));
      Source program = program("x := f(1) " + run, LATER_MISTAKES.get(i % LATER_MISTAKES.size()));
      if (lines(program, new TableParser().parse(program).errors()).contains(4)) {
        assertThat(lines(program, Errors.of(program))).as(program.text()).containsExactly(2, 4);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {") ", "end ", ", ", "then ", "7 ", "$ ", "x ", ") ] ", ")\n"})
  void aRunOfAnyLengthIsOneError(String stray) {
    for (int length : new int[] {2, 3, 5, 9, 40}) {
      Source program = Source.of("a.tri", "put(1) " + stray.repeat(length) + ";\nput(2)");
      assertThat(Errors.of(program)).as(program.text()).hasSize(1);
    }
  }

  private static List<Integer> lines(Source program, List<Diagnostic> errors) {
    return errors.stream().map(error -> Errors.line(program, error)).toList();
  }
}

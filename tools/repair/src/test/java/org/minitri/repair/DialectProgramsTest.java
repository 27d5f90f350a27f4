package org.minitri.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** Programs that use what the language lacks get one error for each construct, and no fix. */
class DialectProgramsTest {
  private static final Path PROGRAMS =
      Path.of(System.getProperty("minitri.root"), "tools/repair/src/test/resources/dialects.txt");

  static Stream<Arguments> programs() throws IOException {
    return Stream.of(Files.readString(PROGRAMS).split("(?m)^=== "))
        .skip(1)
        .map(section -> section.split("[ \n]", 2))
        .map(
            nameAndRest -> {
              String[] errorsAndText = nameAndRest[1].split("\n", 2);
              Source program = Source.of(nameAndRest[0], errorsAndText[1]);
              return Arguments.of(Named.of(program.name(), program), errorsAndText[0]);
            });
  }

  @ParameterizedTest
  @MethodSource("programs")
  void eachGetsItsErrorsAndIsLeftAsItIs(Source program, String errors) {
    assertThat(Errors.placesAndCodes(program)).isEqualTo(errors);
    assertThat(Fix.of(program, Language.ofFile(program.name())).diff()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      select n from when 1 then p(1) end        | 'select' starts no command here
      let hidden var a: T in var b: T end in p(b) | 'hidden' starts no declaration here
      x := case k of 1: 2                       | 'case' starts no expression here
      let proc p(out n: T) ~ n := 1 in p(var m) | 'out' starts no parameter here
      """)
  void theErrorNamesTheFirstWord(String program, String message) {
    assertThat(Errors.of(Source.of("a.tri", program)))
        .extracting(Diagnostic::message)
        .containsExactly(message);
  }

  @Test
  void mistakesAfterAConstructAndInTheBodyOfALoopAreStillFound() {
    String program =
        """
        begin
          select n from
            when 1 then put('a')
          end;
          n = 1;
          for i := 1 to 3 do
            n = n + i
        end
        """;
    assertThat(Errors.placesAndCodes(Source.of("a.tri", program)))
        .isEqualTo("2:unknown-construct 5:wrong-token 6:for-loop 7:wrong-token");
  }

  @ParameterizedTest
  @ValueSource(strings = {"elsif", "|"})
  void aSurplusEndNamesItsIfAcrossForeignArms(String arm) {
    String program = "if n > 0 then put(a)\n" + arm + " n < 0 then put(b)\nelse\n  put(c)\nend";
    assertThat(Errors.of(Source.of("a.tri", program)))
        .extracting(Diagnostic::message)
        .hasSize(2)
        .endsWith("'if' is not closed by 'end' in Triangle");
  }

  @Test
  void aMisspeltKeywordIsNoUnknownConstruct() {
    String program = "Let\n  var n: Integer\n  var m: Integer\nin\n  n = m";
    assertThat(Errors.placesAndCodes(Source.of("a.tri", program)))
        .isEqualTo("1:capitalised-keyword 2:missing-semicolon 5:wrong-token");
  }
}

package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.differential.internal.report.ParserMessage;

class ParserMessageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ** A compiler **/Syntactic Analysis .../ERROR: ";" expected here 3..3/Compilation was unsuccessful. | | ERROR: ";" expected here 3..3
          Program/  ErrorCommand | Picked up JAVA_TOOL_OPTIONS: -ea/Exception in thread "main" Oops: at 3/\tat P.error(P.java:1) | Exception in thread "main" Oops: at 3
          | Traceback (most recent call last):/    raise Stuck(error)/Stuck: line 3 | Stuck: line 3
          | a.mt:1: error: no name/  x := 1/  ^/1 error | a.mt:1: error: no name
          Parsing/that is no program// | | that is no program
          | | ''
          """)
  void isFoundOnEitherStream(String out, String err, String message) {
    assertThat(ParserMessage.of(lines(out), lines(err))).isEqualTo(message);
  }

  private static String lines(String text) {
    return text == null ? "" : text.replace('/', '\n');
  }
}

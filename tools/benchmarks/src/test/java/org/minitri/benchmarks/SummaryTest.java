package org.minitri.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void comparesWithJavaccWhereThatWasMeasured() {
    String summary =
        Summary.of(
            List.of(
                new Figure("javacc", Input.TRIANGLE_1MB, 100, 0.02, 12),
                new Figure("hand", Input.TRIANGLE_10MB, 160, 0, 5),
                new Figure("hand", Input.TRIANGLE_1MB, 320, 0.1, 4.5)));
    assertThat(summary)
        .isEqualTo(
            """
            input          benchmark            MB/s  spread times JavaCC  bytes allocated a byte
            TRIANGLE_1MB   hand                320.0     10%         3.20  4.50
            TRIANGLE_1MB   javacc              100.0      2%         1.00  12.00
            TRIANGLE_10MB  hand                160.0      0%               5.00
            """);
  }
}

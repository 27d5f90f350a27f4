package org.minitri.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void judgesTheTargetsThatWereMeasured() {
    String summary =
        Summary.of(
            List.of(
                new Figure("javacc", Input.TRIANGLE_1MB, 100, 0.02, 12),
                new Figure("hand", Input.TRIANGLE_10MB, 160, Double.NaN, 5),
                new Figure("hand", Input.TRIANGLE_1MB, 320, 0.1, 4.5)));
    assertThat(summary)
        .isEqualTo(
            """
            input          benchmark          MB/s  error bytes allocated a byte
            TRIANGLE_1MB   hand              320.0    10%     4.50
            TRIANGLE_1MB   javacc            100.0     2%    12.00
            TRIANGLE_10MB  hand              160.0            5.00

            hand / javacc, speed on TRIANGLE_1MB               3.20  at least 3.0  met
            hand, time a byte, TRIANGLE_10MB / TRIANGLE_1MB    2.00  at most 1.5   MISSED
            """);
  }
}

package org.minitri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTrainingTest {
  @Test
  void everyCommandOfTheTrainingCanRun(@TempDir Path folder) {
    String scratch = folder.resolve("out").toString();
    assertThat(ArchiveTraining.training())
        .allSatisfy(
            line ->
                assertThat(ArchiveTraining.run(line, Run.ROOT, scratch)).as(line).isLessThan(2));
  }
}

package org.minitri.cli.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.cli.Run;

class ClassDataArchiveTest {
  @Test
  void everyCommandOfTheTrainingCanRun(@TempDir Path folder) {
    String scratch = folder.resolve("out").toString();
    assertThat(ClassDataArchive.training())
        .allSatisfy(
            line ->
                assertThat(ClassDataArchive.run(line, Run.ROOT, scratch)).as(line).isLessThan(2));
  }
}

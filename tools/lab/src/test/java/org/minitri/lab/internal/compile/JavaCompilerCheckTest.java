package org.minitri.lab.internal.compile;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.skeleton.internal.files.FileTrees;

class JavaCompilerCheckTest {
  @Test
  void aJavaWithTheCompilersModuleButNoSignaturesIsNoJdk(@TempDir Path home) throws Exception {
    assertThatThrownBy(() -> JavaCompilerCheck.requireJdk(home))
        .hasMessageContaining("needs a JDK");
    FileTrees.writeTexts(home, Map.of("lib/ct.sym", ""));
    assertThatCode(() -> JavaCompilerCheck.requireJdk(home)).doesNotThrowAnyException();
  }
}

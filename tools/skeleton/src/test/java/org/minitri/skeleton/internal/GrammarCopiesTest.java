package org.minitri.skeleton.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.minitri.ast.Dump;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.Source;

class GrammarCopiesTest {
  @Test
  void putsAChainOfFilesIntoOneFolderWhereItStillLoads(@TempDir Path folder) throws Exception {
    FileTrees.writeTexts(
        folder,
        Map.of(
            "course/my lang.ebnf", "%extends \"../base/my lang.ebnf\"\nsingle-Command |= \"b\" @B",
            "base/my lang.ebnf", "%extends mini\nsingle-Command |= \"a\" @A"));
    Map<String, String> copies =
        GrammarCopies.of(LoadedLanguage.load(folder.resolve("course/my lang.ebnf")).definition());
    assertThat(copies.keySet())
        .containsExactly("my-lang.ebnf", "my-lang2.ebnf", "mini-triangle.ebnf");

    FileTrees.writeTexts(folder.resolve("copy"), copies);
    LoadedLanguage copy = LoadedLanguage.load(folder.resolve("copy/my-lang.ebnf"));
    assertThat(Dump.text(copy.parse(Source.of("", "begin a; b end ! comment")).tree()))
        .isEqualTo("Program\n  SequentialCommand\n    A\n    B\n");
  }
}

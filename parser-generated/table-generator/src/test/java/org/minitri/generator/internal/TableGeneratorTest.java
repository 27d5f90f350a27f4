package org.minitri.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

class TableGeneratorTest {
  /** Generates from Mini-Triangle's grammar with one change. */
  private static String tableWith(String old, String replacement) throws IOException {
    String grammar =
        Files.readString(
            Path.of(System.getProperty("minitri.root"), "grammar", "mini-triangle.ebnf"));
    assertThat(grammar).contains(old);
    return TableGenerator.table(
            Source.of("changed.ebnf", grammar.replace(old, replacement)),
            Language.MINI_TRIANGLE,
            "Table")
        .toString();
  }

  @Test
  void productionsAndPhraseNamesComeFromTheGrammarFile() throws IOException {
    assertThat(tableWith("\"do\"", "\"of\"")).contains("t(OF)").doesNotContain("t(DO)");
    assertThat(tableWith("\"a command\"", "\"a statement\""))
        .contains("\"a statement\"")
        .doesNotContain("\"a command\"");
  }

  @Test
  void aConflictFailsWithItsExplanation() {
    assertThatThrownBy(() -> tableWith("\"while\"", "Type-denoter"))
        .isInstanceOf(GrammarFault.class)
        .hasMessageContainingAll(
            "changed.ebnf:",
            "in single-Command, more than one alternative",
            "shortest input is: • Identifier");
  }

  @ParameterizedTest
  @CsvSource({
    "\"while\", \"loop\", add it to TokenKind",
    "@WhileCommand, @LoopCommand, no record named LoopCommand"
  })
  void whatTheScannerOrTheAstLacksIsNamedWithItsPlace(
      String old, String replacement, String message) {
    assertThatThrownBy(() -> tableWith(old, replacement))
        .hasMessageContainingAll("changed.ebnf:", message);
  }
}

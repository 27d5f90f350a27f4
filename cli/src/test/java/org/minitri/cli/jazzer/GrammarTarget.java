package org.minitri.cli.jazzer;

import static org.assertj.core.api.Assertions.assertThat;

import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.Notation;
import org.minitri.grammar.ReadResult;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** For Jazzer: any bytes, through the grammar reader in both notations, and the analysis. */
public final class GrammarTarget {
  private GrammarTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Source source = Source.decode("input", bytes);
    for (Notation notation : Notation.values()) {
      ReadResult read = GrammarReader.read(source, notation);
      assertThat(read.grammar().isEmpty())
          .isEqualTo(read.diagnostics().stream().anyMatch(Diagnostic::isError));
      for (Diagnostic diagnostic : read.diagnostics()) {
        assertThat(diagnostic.render(source)).doesNotContain("\u001B");
      }
      read.grammar()
          .map(Analysis::of)
          .ifPresent(
              analysis ->
                  assertThat(analysis.isDeterministic() || !ConflictText.of(analysis).isEmpty())
                      .isTrue());
    }
  }
}

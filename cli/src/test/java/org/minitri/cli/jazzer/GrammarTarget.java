package org.minitri.cli.jazzer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.Notation;
import org.minitri.grammar.ReadResult;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** For Jazzer: any bytes, through the readers of all notations and formats, and the analysis. */
public final class GrammarTarget {
  private GrammarTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    for (String name : List.of("input", "input.ebnf", "input.md")) {
      Source source = Source.decode(name, bytes);
      check(source, GrammarReader.read(source));
    }
    Source source = Source.decode("input", bytes);
    check(source, GrammarReader.read(source, Notation.values()[bytes.length % 3]));
  }

  private static void check(Source source, ReadResult read) {
    assertThat(read.grammar().isEmpty())
        .isEqualTo(read.diagnostics().stream().anyMatch(Diagnostic::isError));
    for (Diagnostic diagnostic : read.diagnostics()) {
      assertThat(diagnostic.render(source)).doesNotContain("\u001B");
    }
    if (read.grammar().isPresent()) {
      Analysis analysis = Analysis.of(read.grammar().get());
      assertThat(analysis.isDeterministic() || !ConflictText.of(analysis).isEmpty()).isTrue();
      analysis
          .grammar()
          .productions()
          .forEach(
              production ->
                  assertThat(production.span().end()).isLessThanOrEqualTo(source.text().length()));
    }
  }
}

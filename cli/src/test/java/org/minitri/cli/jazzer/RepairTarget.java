package org.minitri.cli.jazzer;

import static org.assertj.core.api.Assertions.assertThat;

import org.minitri.differential.Oracle;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.repair.AdvisingParser;
import org.minitri.repair.RepairingParser;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Source;

/** For Jazzer: any bytes, through repair and its fixes. */
public final class RepairTarget {
  private static final Parser REPAIRING =
      new AdvisingParser(new RepairingParser(new HandwrittenParser()));

  private RepairTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Source source = Source.decode("input", bytes);
    Language language = Language.values()[bytes.length % 2];
    ParseResult repaired = REPAIRING.parse(source, language);
    // The oracle is asked for its checks of one result, so the search need not run again.
    Parser replay = tokens -> tokens.source().equals(source) ? repaired : REPAIRING.parse(tokens);
    assertThat(Oracle.of(replay, replay).check(source, language)).isEmpty();
    assertThat(repaired.hasErrors())
        .isEqualTo(new TableParser().parse(source, language).hasErrors());
    for (Diagnostic diagnostic : repaired.diagnostics()) {
      assertThat(diagnostic.render(source)).doesNotContain("\u001B");
      assertThat(
              diagnostic.fix().isEmpty()
                  || !Edit.apply(source.text(), diagnostic.fix()).equals(source.text()))
          .isTrue();
    }
  }
}

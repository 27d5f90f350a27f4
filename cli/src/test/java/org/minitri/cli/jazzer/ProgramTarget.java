package org.minitri.cli.jazzer;

import static org.assertj.core.api.Assertions.assertThat;

import org.minitri.differential.Oracle;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.repair.AdvisingParser;
import org.minitri.repair.Fix;
import org.minitri.repair.RepairingParser;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** For Jazzer: any bytes, through the decoder, the scanner, both parsers, repair and fix. */
public final class ProgramTarget {
  private static final Oracle SYNC = Oracle.of(new HandwrittenParser(), new TableParser());
  private static final Parser REPAIRING =
      new AdvisingParser(new RepairingParser(new HandwrittenParser()));

  private ProgramTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Source source = Source.decode("input", bytes);
    Language language = Language.values()[bytes.length % 2];
    assertThat(SYNC.check(source, language)).isEmpty();

    ParseResult repaired = REPAIRING.parse(source, language);
    Parser replay = tokens -> tokens.source().equals(source) ? repaired : REPAIRING.parse(tokens);
    assertThat(Oracle.of(replay, replay).check(source, language)).isEmpty();
    assertThat(repaired.hasErrors())
        .isEqualTo(new TableParser().parse(source, language).hasErrors());
    for (Diagnostic diagnostic : repaired.diagnostics()) {
      assertThat(diagnostic.render(source)).doesNotContain("\u001B");
    }
    assertThat(!Fix.of(source, language).changesAnything() || repaired.hasErrors()).isTrue();
  }
}

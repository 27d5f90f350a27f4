package org.minitri.cli.jazzer;

import static org.assertj.core.api.Assertions.assertThat;

import org.minitri.checker.Checker;
import org.minitri.differential.Oracle;
import org.minitri.parser.ParseResult;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** For Jazzer: any bytes, through the decoder, the scanner, both parsers and the checker. */
public final class ProgramTarget {
  private static final Oracle PARSERS = Oracle.of(new HandwrittenParser(), new TableParser());

  private ProgramTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Source source = Source.decode("input", bytes);
    for (Language language : Language.values()) {
      assertThat(PARSERS.check(source, language)).isEmpty();
      ParseResult parsed = new HandwrittenParser().parse(source, language);
      for (Diagnostic diagnostic : Checker.check(parsed, source, language).diagnostics()) {
        assertThat(diagnostic.render(source)).doesNotContain("\u001B");
      }
    }
  }
}

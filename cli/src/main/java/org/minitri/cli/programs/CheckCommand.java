package org.minitri.cli.programs;

import java.io.IOException;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.Subcommand;
import org.minitri.parser.SyntaxResult;
import org.minitri.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code minitri check}. */
@Command(
    name = "check",
    description = "Report the errors in programs, and print nothing if there are none.",
    footer = {
      "%nExamples:",
      "  minitri check --recovery sync submissions/",
      "  minitri check --types factorial.mt"
    })
public final class CheckCommand extends ProgramBatch implements Subcommand {
  @Mixin ProgramFiles files = new ProgramFiles();
  @Mixin ParsingOptions parser = new ParsingOptions();
  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  @Override
  public int run(Console console) throws IOException {
    parser.load(console, diagnostics);
    return runOn(files, parser.language, console, cores());
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) {
    SyntaxResult result = parser.read(source).result();
    return Outcome.of(source, result.diagnostics(), parser.language, diagnostics, console);
  }
}

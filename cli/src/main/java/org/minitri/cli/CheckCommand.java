package org.minitri.cli;

import java.io.IOException;
import org.minitri.parser.ParseResult;
import org.minitri.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code minitri check}. */
@Command(
    name = "check",
    description = "Report the errors in programs, and print nothing if there are none.",
    footer = {"%nExample:", "  minitri check --recovery sync submissions/"})
final class CheckCommand extends Batch implements Subcommand {
  @Mixin ProgramFiles files;
  @Mixin ParserOptions parser = new ParserOptions();
  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  CheckCommand() {
    this(new ProgramFiles());
  }

  CheckCommand(ProgramFiles files) {
    this.files = files;
  }

  @Override
  public int run(Console console) throws IOException {
    return runOn(files, console, cores());
  }

  @Override
  Outcome process(ProgramFile file, Source source, Console console) {
    ParseResult result = parser.parse(source);
    return new Outcome(
        ExitStatus.of(result), "", diagnostics.render(console, source, result.diagnostics()));
  }
}

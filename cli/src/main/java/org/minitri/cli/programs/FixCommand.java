package org.minitri.cli.programs;

import java.io.IOException;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Subcommand;
import org.minitri.repair.Fix;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri fix}. */
@Command(
    name = "fix",
    description =
        "Print the repairs of programs as a unified diff. What needs a person stays an error.",
    footer = {"%nExample:", "  minitri fix --write factorial.mt"})
public final class FixCommand extends ProgramBatch implements Subcommand {
  @Mixin ProgramFiles files = new ProgramFiles();

  @Option(
      names = "--write",
      description = "Also apply the repairs. For standard input, print the mended program instead.")
  boolean write;

  @Mixin LanguageOption language = new LanguageOption();
  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  @Override
  public int run(Console console) throws IOException {
    language.load(console, diagnostics);
    return runOn(files, language, console, 1);
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) throws IOException {
    Fix fix = Fix.of(source, language.of(source));
    boolean filter = write && Console.isStandardStream(file.path());
    if (filter || (write && fix.changesAnything())) {
      console.write(file.path(), out -> out.write(source.encode(fix.source().text())));
    }
    int status =
        fix.remaining().stream().anyMatch(Diagnostic::isError)
            ? ExitStatus.FAULTY_INPUT
            : ExitStatus.OK;
    return new Outcome(
        status,
        filter ? "" : fix.diff(),
        diagnostics.render(console, fix.source(), fix.remaining()));
  }
}

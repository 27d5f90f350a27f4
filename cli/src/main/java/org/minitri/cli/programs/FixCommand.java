package org.minitri.cli.programs;

import java.io.IOException;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.OutputFile;
import org.minitri.cli.shared.Subcommand;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.repair.Fix;
import org.minitri.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri fix}. */
@Command(
    name = "fix",
    description =
        "Print the safe fixes of programs as a unified diff. What needs a person stays an error.",
    footer = {"%nExample:", "  minitri fix --write factorial.mt"})
public final class FixCommand extends ProgramBatch implements Subcommand {
  @Mixin ProgramFiles files = new ProgramFiles();

  @Option(
      names = "--write",
      description = "Also apply the fixes. For standard input, print the fixed program instead.")
  boolean write;

  @Option(
      names = "--guesses",
      description = "Also take the edits that are only guesses. Read the diff before you use it.")
  boolean guesses;

  @Mixin LanguageOption language = new LanguageOption();
  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  @Override
  public int run(Console console) throws IOException {
    language.load(console, diagnostics);
    return runOn(files, language, console, 1);
  }

  @Override
  protected Source read(ProgramFile file, Console console) {
    if (write && file.failure() == null && !Console.isStandardStream(file.path())) {
      OutputFile.requireRewritable(file.path());
    }
    return super.read(file, console);
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) throws IOException {
    LoadedLanguage loaded = language.loaded();
    Fix safe = loaded == null ? Fix.of(source, language.of(source)) : Fix.of(source, loaded);
    Fix fix = guesses ? safe.withGuesses() : safe;
    OutputFile.Content fixed = out -> out.write(source.encode(fix.source().text()));
    if (write && Console.isStandardStream(file.path())) {
      fixed.writeTo(console.out());
    } else if (fix.changesAnything()) {
      if (write) {
        OutputFile.rewrite(file.path(), fixed);
      }
      console.out().write(fix.patch());
    }
    return Outcome.of(fix.source(), fix.remaining(), language, diagnostics, console);
  }
}

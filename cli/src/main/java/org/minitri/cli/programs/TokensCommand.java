package org.minitri.cli.programs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.minitri.cli.shared.Columns;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Subcommand;
import org.minitri.parser.SyntaxErrors;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code minitri tokens}. */
@Command(
    name = "tokens",
    description = "Print a program's tokens: place, kind and spelling.",
    footer = {"%nExample:", "  minitri tokens factorial.mt"})
public final class TokensCommand extends ProgramBatch implements Subcommand {
  @Mixin ProgramFiles files = new ProgramFiles();
  @Mixin LanguageOption language = new LanguageOption();
  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  @Override
  public int run(Console console) throws IOException {
    return runOn(files, console, 1);
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) throws IOException {
    Tokens tokens = language.scan(source);
    List<Diagnostic> errors = new ArrayList<>(tokens.diagnostics());
    console.print(files.isOneFile() ? "" : TreeFormat.TEXT.heading(source));
    for (int i = 0; i < tokens.size(); i++) {
      String line =
          Columns.pad(source.position(tokens.start(i)).toString(), 8)
              + Columns.pad(tokens.kind(i).name(), 18)
              + Characters.escape(tokens.spelling(i));
      console.println(line.stripTrailing());
      if (tokens.kind(i) == TokenKind.ILLEGAL) {
        errors.add(SyntaxErrors.illegal(tokens, i));
      }
    }
    errors.sort(Comparator.comparingInt(error -> error.span().start()));
    return new Outcome(
        errors.isEmpty() ? ExitStatus.OK : ExitStatus.FAULTY_INPUT,
        "",
        diagnostics.render(console, source, errors));
  }
}

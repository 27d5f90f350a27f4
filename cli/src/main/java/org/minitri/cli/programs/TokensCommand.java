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
import org.minitri.parser.internal.wording.ErrorWording;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.TokenType;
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
    language.load(console, diagnostics);
    return runOn(files, language, console, 1);
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) throws IOException {
    TokenSequence tokens = language.scan(source);
    List<Diagnostic> errors = new ArrayList<>(tokens.diagnostics());
    console.print(files.isOneFile() ? "" : TreeFormat.TEXT.heading(source));
    for (int i = 0; i < tokens.size(); i++) {
      String line =
          Columns.pad(source.position(tokens.start(i)).toString(), 8)
              + Columns.pad(kindOf(tokens, i), 18)
              + Characters.escape(tokens.spelling(i));
      console.println(line.stripTrailing());
      if (tokens.terminal(i) == tokens.vocabulary().illegal()) {
        errors.add(ErrorWording.illegal(tokens, i));
      }
    }
    errors.sort(Comparator.comparingInt(error -> error.span().start()));
    return new Outcome(
        errors.isEmpty() ? ExitStatus.OK : ExitStatus.FAULTY_INPUT,
        "",
        diagnostics.render(console, source, errors));
  }

  /** A loaded language has no enum, so its kinds are called as its file calls them. */
  private static String kindOf(TokenSequence tokens, int index) {
    if (tokens instanceof Tokens builtIn) {
      return builtIn.kind(index).name();
    }
    if (tokens.terminal(index) >= tokens.vocabulary().illegal()) {
      return (index == tokens.size() - 1 ? TokenKind.END_OF_TEXT : TokenKind.ILLEGAL).name();
    }
    TokenType type = tokens.type(index);
    return Characters.escape(type.hasFixedSpelling() ? '"' + type.symbol() + '"' : type.symbol());
  }
}

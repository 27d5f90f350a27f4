package org.minitri.cli.programs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.minitri.cli.shared.Columns;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.Subcommand;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.generated.Move;
import org.minitri.parser.generated.TableParser;
import org.minitri.repair.RepairingParser;
import org.minitri.repair.internal.Repairer;
import org.minitri.scanner.Tokens;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code minitri trace}. */
@Command(
    name = "trace",
    description = "Print the table-driven parser's moves: stack (top first), input and action.",
    footer = {"%nExample:", "  minitri trace factorial.mt"})
public final class TraceCommand extends ProgramBatch implements Subcommand {
  private static final int STACK_WIDTH = 56;
  private static final int INPUT_WIDTH = 24;

  @Mixin ProgramFiles files = new ProgramFiles();
  @Mixin LanguageOption language = new LanguageOption();

  @Mixin RecoveryOption recovery = new RecoveryOption(Recovery.SYNC);

  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  private boolean stopped;

  @Override
  public int run(Console console) throws IOException {
    language.load(console, diagnostics);
    return runOn(files, language, console, 1);
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) throws IOException {
    TokenSequence scanned = language.scan(source);
    stopped = false;
    console.print(files.isOneFile() ? "" : TreeFormat.TEXT.heading(source));
    console.println(
        Columns.pad("STACK", STACK_WIDTH) + Columns.pad("INPUT", INPUT_WIDTH) + "ACTION");
    LoadedLanguage loaded = language.loaded();
    if (loaded == null) {
      Tokens tokens =
          recovery.value == Recovery.REPAIR
              ? RepairingParser.repair((Tokens) scanned)
              : (Tokens) scanned;
      new TableParser().trace(tokens, move -> print(move, tokens, console));
    } else {
      TokenSequence tokens =
          recovery.value == Recovery.REPAIR ? Repairer.of(loaded).repairedTokens(scanned) : scanned;
      loaded.trace(tokens, move -> print(move, tokens, console));
    }

    SyntaxResult result = recovery.value.parserOf(language, new TableParser()).parse(scanned);
    return Outcome.of(source, result.diagnostics(), language, diagnostics, console);
  }

  private void print(Move move, TokenSequence tokens, Console console) {
    if (stopped) {
      return;
    }
    stopped = recovery.value == Recovery.NONE && move.kind() == Move.Kind.ERROR;
    List<String> input = new ArrayList<>();
    for (int i = move.token(); i < Math.min(tokens.size(), move.token() + INPUT_WIDTH / 2); i++) {
      String spelling = tokens.spelling(i).isEmpty() ? tokens.type(i).symbol() : tokens.spelling(i);
      input.add(Characters.escape(spelling.substring(0, Math.min(spelling.length(), INPUT_WIDTH))));
    }
    try {
      console.println(
          Columns.fit(move.stack(), STACK_WIDTH)
              + Columns.fit(input, INPUT_WIDTH)
              + Characters.escape(move.action()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

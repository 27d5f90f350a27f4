package org.minitri.cli.grammar;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.Notation;
import org.minitri.grammar.ReadResult;
import org.minitri.source.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the {@code grammar} commands read their grammars. */
final class GrammarReadingOptions {
  @Option(
      names = "--notation",
      paramLabel = "bnf|ebnf|compact",
      description =
          "The grammar's notation (default: ebnf for a .ebnf file, otherwise bnf). In compact, every character is a symbol.")
  @Nullable Notation notation;

  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  /** Reads a grammar and shows its diagnostics. There is none if it has errors. */
  Optional<Grammar> read(Console console, Path file) {
    Source source = console.read(file);
    ReadResult result =
        notation == null ? GrammarReader.read(source) : GrammarReader.read(source, notation);
    diagnostics.report(console, source, result.diagnostics());
    return result.grammar();
  }
}

package org.minitri.cli.grammar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.Notation;
import org.minitri.grammar.ReadResult;
import org.minitri.grammar.internal.scanning.ParserInput;
import org.minitri.grammar.internal.scanning.TextScanner;
import org.minitri.grammar.parse.Parse;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the {@code grammar} commands read their grammars. */
final class GrammarReadingOptions {
  @Option(
      names = "--notation",
      paramLabel = "bnf|ebnf|compact",
      description =
          "The grammar's notation (default: as its text shows). In compact, every character is a symbol.")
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

  /** Scans a program. There is no result if the grammar's tokens have errors, which it shows. */
  Optional<ParserInput> scan(Console console, Grammar grammar, Source program) {
    List<Diagnostic> errors = new ArrayList<>();
    Optional<ParserInput> input = TextScanner.scan(grammar, program, errors);
    diagnostics.report(console, grammar.source(), errors);
    return input;
  }

  /** Does the same for the value of {@code --input}. */
  Optional<ParserInput> scan(Console console, Grammar grammar, String typed) {
    List<Diagnostic> errors = new ArrayList<>();
    Optional<ParserInput> input = TextScanner.read(grammar, typed, errors);
    diagnostics.report(console, grammar.source(), errors);
    return input;
  }

  /** Shows the errors in a text, after the result. */
  void reportErrors(Console console, Parse parse, ParserInput input) throws IOException {
    console.out().flush();
    input.text().ifPresent(text -> diagnostics.report(console, text, input.diagnostics(parse)));
  }
}

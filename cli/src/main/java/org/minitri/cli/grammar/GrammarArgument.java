package org.minitri.cli.grammar;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputFile;
import org.minitri.grammar.Grammar;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code GRAMMAR} of a command line, with the options that say how to read it. */
final class GrammarArgument {
  @Parameters(paramLabel = "GRAMMAR", description = "The grammar file, or - for standard input.")
  Path path = Path.of("-");

  @Mixin GrammarReadingOptions options = new GrammarReadingOptions();

  Optional<Grammar> read(Console console) {
    return options.read(console, path);
  }

  void protectFrom(@Nullable Path output) {
    protect(path, output);
  }

  /** Refuses to go on if the output would replace a grammar that the command reads. */
  static void protect(Path grammar, @Nullable Path output) {
    if (output != null && OutputFile.isSameFile(output, grammar)) {
      throw new Failure("will not write over the grammar itself, " + grammar);
    }
  }
}

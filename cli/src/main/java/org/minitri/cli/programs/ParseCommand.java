package org.minitri.cli.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.ParsingOptions.Reading;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputFile;
import org.minitri.cli.shared.Subcommand;
import org.minitri.parser.SyntaxResult;
import org.minitri.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri parse}. */
@Command(
    name = "parse",
    description = "Print the syntax trees of programs, and their errors.",
    footer = {"%nExample:", "  minitri parse --format json -o factorial.json factorial.mt"})
public final class ParseCommand extends ProgramBatch implements Subcommand {
  @Mixin ProgramFiles files = new ProgramFiles();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (the default), json, source, dot, svg (a picture) or html (a page). Without it, the extension of -o FILE decides.")
  @Nullable TreeFormat chosen;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE|DIR",
      description = "Write to a file. Several programs go into a folder, each under its own name.")
  @Nullable String output;

  @Mixin ParsingOptions parser = new ParsingOptions();
  @Mixin DiagnosticOptions diagnostics = new DiagnosticOptions();

  private TreeFormat format = TreeFormat.TEXT;
  private final Set<Path> written = new HashSet<>();

  @Override
  public int run(Console console) throws IOException {
    format = chosen != null ? chosen : TreeFormat.ofFile(output == null ? "" : output);
    if (format.isPicture() && !files.isOneFile() && (output == null || output.equals("-"))) {
      throw new Failure("a picture or a page holds one program; for several, add -o DIR");
    }
    if (format == TreeFormat.SOURCE && parser.language.grammar != null) {
      throw new Failure(
          "--format source cannot go with --grammar: a tree of your language does not keep its keywords and marks");
    }
    parser.load(console, diagnostics);
    return runOn(files, parser.language, console, 1);
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) throws IOException {
    Path target = target(file);
    Reading reading = parser.read(source);
    SyntaxResult result = reading.result();
    if (source.decodingError().isEmpty()) {
      if (target == null && !files.isOneFile()) {
        console.print(format.heading(source));
      }
      console.write(target, format.content(source, reading));
    }
    return Outcome.of(source, result.diagnostics(), parser.language, diagnostics, console);
  }

  private @Nullable Path target(ProgramFile file) {
    if (output == null || output.equals("-")) {
      return null;
    }
    Path target = Path.of(output);
    if (!files.isOneFile() || output.endsWith("/") || Files.isDirectory(target)) {
      target = target.resolve(file.relative() + format.extension);
    }
    if (OutputFile.isSameFile(target, file.path())) {
      throw new Failure("will not write over the program itself, " + target);
    }
    Path grammar = parser.language.grammar;
    if (grammar != null && OutputFile.isSameFile(target, grammar)) {
      throw new Failure("will not write over the language file, " + target);
    }
    if (format != TreeFormat.SOURCE
        && ProgramFiles.hasEnding(target, parser.language.extensions())
        && Files.exists(target)) {
      throw new Failure("will not write a tree over the program " + target);
    }
    if (!written.add(target)) {
      throw new Failure(
          "will not write "
              + file.path()
              + " to "
              + target
              + ", which holds another program's tree");
    }
    return target;
  }
}

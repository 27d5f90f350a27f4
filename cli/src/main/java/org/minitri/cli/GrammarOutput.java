package org.minitri.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Option;

/** Where a {@code grammar} command's result goes. */
final class GrammarOutput {
  /** A result that is written as text. */
  interface Text {
    void writeTo(Writer out) throws IOException;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE rather than to standard output.")
  @Nullable Path file;

  /** Refuses to go on if the result would replace a grammar that the command reads. */
  void protect(Path grammar) {
    protect(grammar, file);
  }

  static void protect(Path grammar, @Nullable Path target) {
    if (target != null && OutputFile.isSameFile(target, grammar)) {
      throw new Failure("will not write over the grammar itself, " + grammar);
    }
  }

  void write(Console console, Text text) throws IOException {
    console.write(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          text.writeTo(out);
          out.flush();
        });
  }

  /** Prints remarks about a result to standard error, after the result itself. */
  static void remark(Console console, List<String> notes) throws IOException {
    console.out().flush();
    notes.stream()
        .flatMap(String::lines)
        .forEach(line -> console.err().print(Characters.escape(line) + "\n"));
  }
}

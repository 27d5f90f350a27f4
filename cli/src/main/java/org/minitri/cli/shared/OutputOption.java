package org.minitri.cli.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's one result goes. */
public final class OutputOption {
  /** A result that is written as text. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to FILE rather than to standard output.")
  public @Nullable Path file;

  /** Returns the format that was chosen, or else the one that the file's extension stands for. */
  public <F> F format(@Nullable F chosen, Map<String, F> byExtension, F usual) {
    return chosen != null
        ? chosen
        : FileExtensions.format(file == null ? "" : file.toString(), byExtension, usual);
  }

  public void write(Console console, Text text) throws IOException {
    console.write(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          text.writeTo(out);
          out.flush();
        });
  }
}

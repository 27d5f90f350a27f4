package org.minitri.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --format} of the {@code grammar} commands that print either text or JSON. */
final class GrammarFormat {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "Print text or JSON (default: text, unless -o names a .json file).")
  @Nullable Format chosen;

  boolean isJson(@Nullable Path file) {
    Format format =
        chosen != null ? chosen : Extensions.format(file, Map.of("json", Format.JSON), Format.TEXT);
    return format == Format.JSON;
  }

  GrammarOutput.Text choose(@Nullable Path file, GrammarOutput.Text text, GrammarOutput.Text json) {
    return isJson(file) ? json : text;
  }
}

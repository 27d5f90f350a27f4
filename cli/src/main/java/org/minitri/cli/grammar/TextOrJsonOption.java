package org.minitri.cli.grammar;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.OutputOption;
import picocli.CommandLine.Option;

/** The {@code --format} of the {@code grammar} commands that print either text or JSON. */
final class TextOrJsonOption {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "Print text or JSON (default: text, unless -o names a .json file).")
  @Nullable Format chosen;

  boolean isJson(OutputOption output) {
    return output.format(chosen, Map.of("json", Format.JSON), Format.TEXT) == Format.JSON;
  }

  OutputOption.Text choose(OutputOption output, OutputOption.Text text, OutputOption.Text json) {
    return isJson(output) ? json : text;
  }
}

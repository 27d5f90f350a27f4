package org.minitri.cli;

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
      description = "Print text (the default) or JSON.")
  Format format = Format.TEXT;

  boolean isJson() {
    return format == Format.JSON;
  }

  GrammarOutput.Text choose(GrammarOutput.Text text, GrammarOutput.Text json) {
    return isJson() ? json : text;
  }
}

package org.minitri.cli.shared;

import java.util.List;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;
import org.minitri.source.internal.json.DiagnosticJson;
import picocli.CommandLine.Option;

/** The options that say how diagnostics are shown. */
public final class DiagnosticOptions {
  enum Format {
    TEXT,
    JSON
  }

  enum Color {
    AUTO,
    ALWAYS,
    NEVER
  }

  @Option(
      names = "--diagnostics",
      paramLabel = "text|json",
      description = "Show diagnostics as text (the default), or as one JSON object a line.")
  Format format = Format.TEXT;

  @Option(
      names = "--max-errors",
      paramLabel = "N",
      converter = Converters.NotNegative.class,
      description = "Show at most N errors a file (default: 100; 0 shows all).")
  int maxErrors = 100;

  @Option(
      names = "--color",
      paramLabel = "auto|always|never",
      description = "Colour diagnostics (default: auto, which is on a terminal without NO_COLOR).")
  Color color = Color.AUTO;

  /** Tells whether standard error is for a person, and so may hold other lines too. */
  public boolean areText() {
    return format == Format.TEXT;
  }

  /** Prints a file's diagnostics to standard error. */
  public void report(Console console, Source source, List<Diagnostic> diagnostics) {
    console.err().print(render(console, source, diagnostics));
  }

  /** Returns what {@link #report} prints. Errors and warnings are limited apart. */
  public String render(Console console, Source source, List<Diagnostic> diagnostics) {
    int limit = maxErrors == 0 ? Integer.MAX_VALUE : maxErrors;
    int errors = 0;
    int warnings = 0;
    StringBuilder out = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      int number = diagnostic.isError() ? ++errors : ++warnings;
      if (number <= limit) {
        out.append(
            format == Format.JSON
                ? DiagnosticJson.render(source, diagnostic)
                : diagnostic.render(source, isColored(console)));
      }
    }
    int hidden = Math.max(0, errors - limit) + Math.max(0, warnings - limit);
    if (hidden > 0 && format == Format.TEXT) {
      out.append(Characters.escape(source.name()));
      out.append(": ").append(hidden).append(" more not shown; --max-errors 0 shows them all\n");
    }
    return out.toString();
  }

  private boolean isColored(Console console) {
    String noColor = System.getenv("NO_COLOR");
    boolean refused =
        (noColor != null && !noColor.isEmpty()) || "dumb".equals(System.getenv("TERM"));
    return color == Color.ALWAYS || (color == Color.AUTO && console.isTerminal() && !refused);
  }
}

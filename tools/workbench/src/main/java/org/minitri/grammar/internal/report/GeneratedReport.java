package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;

/** Prints a generated parser as JSON. */
public final class GeneratedReport {
  private GeneratedReport() {}

  /** Describes a generated parser, and the file that it was written to, if any. */
  public static void json(String className, String source, Optional<Path> file, Writer out)
      throws IOException {
    JsonReport json = new JsonReport(out);
    json.put("class", className);
    json.put("file", file.map(Path::toString).orElse(null));
    json.put("source", source);
    json.finish();
  }
}

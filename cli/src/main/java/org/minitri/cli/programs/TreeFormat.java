package org.minitri.cli.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.minitri.ast.Decorations;
import org.minitri.ast.Dump;
import org.minitri.ast.Node;
import org.minitri.ast.SyntaxNode;
import org.minitri.cli.programs.ParsingOptions.Reading;
import org.minitri.cli.shared.Drawing;
import org.minitri.cli.shared.FileExtensions;
import org.minitri.cli.shared.OutputFile;
import org.minitri.pictures.Pictures;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;

/** The values of {@code parse --format}. */
enum TreeFormat {
  TEXT(".ast"),
  JSON(".json"),
  SOURCE(".source"),
  DOT(".dot"),
  SVG(".svg"),
  HTML(".html");

  /** What {@code -o DIR} adds to a program's name. */
  final String extension;

  TreeFormat(String extension) {
    this.extension = extension;
  }

  /** Returns the format that has a file's extension, or else text. */
  static TreeFormat ofFile(String name) {
    Map<String, TreeFormat> byExtension = new HashMap<>();
    for (TreeFormat format : values()) {
      byExtension.put(format.extension.substring(1), format);
    }
    return FileExtensions.format(name, byExtension, TEXT);
  }

  boolean isPicture() {
    return this == SVG || this == HTML;
  }

  /** A class rather than a lambda, because the first lambda of a run is slow to link. */
  OutputFile.Content content(Source source, Reading reading) {
    return new OutputFile.Content() {
      @Override
      public void writeTo(OutputStream out) throws IOException {
        write(source, reading, out);
      }
    };
  }

  private void write(Source source, Reading reading, OutputStream out) throws IOException {
    SyntaxNode tree = reading.result().tree();
    Decorations decorations = reading.decorations();
    switch (this) {
      case TEXT -> Dump.text(tree, decorations, out);
      case JSON -> Dump.json(tree, decorations, source, out);
      case SOURCE -> Dump.source((Node) tree, out);
      case DOT -> Dump.dot(tree, decorations, out);
      case SVG ->
          out.write(
              Drawing.orFailure(
                      source, () -> Pictures.svg(tree, decorations), "use --format text or dot")
                  .getBytes(UTF_8));
      case HTML ->
          out.write(
              Drawing.orFailure(
                      source,
                      () ->
                          Pictures.html(source, tree, decorations, reading.result().diagnostics()),
                      "use --format text or json")
                  .getBytes(UTF_8));
    }
  }

  /**
   * Returns the line that names a file among several on standard output, if the format needs one.
   */
  String heading(Source source) {
    String name = Characters.escape(source.name());
    return switch (this) {
      case TEXT -> "==> " + name + " <==\n";
      case SOURCE -> "! " + name + "\n";
      case DOT -> "// " + name + "\n";
      case JSON -> "";
      case SVG, HTML -> throw new IllegalStateException("a picture holds one tree");
    };
  }
}

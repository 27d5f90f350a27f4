package org.minitri.parser.generated;

import java.util.List;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** The mistakes in a language file. Its message shows them as the command does. */
public final class LanguageFileException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  LanguageFileException(Source source, List<Diagnostic> diagnostics) {
    super(render(source, diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
  }

  private static String render(Source source, List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder();
    diagnostics.forEach(diagnostic -> text.append(diagnostic.render(source)));
    return text.toString();
  }

  /** Returns the errors and warnings, whose spans are in the file that was loaded. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}

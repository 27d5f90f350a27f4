package org.minitri.cli.programs;

import java.util.List;
import java.util.Set;
import org.minitri.cli.shared.Console;
import org.minitri.source.Diagnostic;

/** Points to {@code --grammar} when a program seems to be in its course's own dialect. */
final class LanguageFileHint {
  private static final Set<String> LACKING_CONSTRUCTS =
      Set.of("unknown-construct", "for-loop", "repeat-loop");

  private LanguageFileHint() {}

  /** Returns the line to print, or the empty string. */
  static String of(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (LACKING_CONSTRUCTS.contains(diagnostic.code())) {
        return Console.complaint(
            "if your course adds to the language, describe that in a language file,"
                + " and name it with --grammar FILE");
      }
    }
    return "";
  }
}

package org.minitri.grammar;

import java.util.List;
import java.util.Optional;
import org.minitri.source.Diagnostic;

/** What {@link GrammarReader} found: a grammar unless there are errors, and all diagnostics. */
public record ReadResult(Optional<Grammar> grammar, List<Diagnostic> diagnostics) {
  public ReadResult {
    diagnostics = List.copyOf(diagnostics);
  }
}

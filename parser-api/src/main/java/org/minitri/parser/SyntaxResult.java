package org.minitri.parser;

import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.SyntaxNode;
import org.minitri.source.Diagnostic;

/** What a {@link ParseResult} is, in any language: a tree, and diagnostics in source order. */
public record SyntaxResult(SyntaxNode tree, List<Diagnostic> diagnostics) {
  public SyntaxResult {
    diagnostics = List.copyOf(diagnostics);
  }

  public boolean hasErrors() {
    return !errors().isEmpty();
  }

  /** Returns the diagnostics that are not mere warnings. */
  public List<Diagnostic> errors() {
    List<Diagnostic> errors = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        errors.add(diagnostic);
      }
    }
    return errors;
  }
}

package org.minitri.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.minitri.ast.Program;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;

/** A tree, with error nodes where phrases could not be read, and diagnostics in source order. */
public record ParseResult(Program program, List<Diagnostic> diagnostics) {
  public ParseResult {
    diagnostics = List.copyOf(diagnostics);
  }

  /** Returns a result with the scanner's diagnostics merged into the parser's own. */
  public static ParseResult of(Tokens tokens, Program program, List<Diagnostic> diagnostics) {
    if (tokens.diagnostics().isEmpty()) {
      return new ParseResult(program, diagnostics);
    }
    List<Diagnostic> all = new ArrayList<>(tokens.diagnostics());
    if (tokens.source().decodingError().isEmpty()) {
      all.addAll(diagnostics);
    }
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return new ParseResult(program, all);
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

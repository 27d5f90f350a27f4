package org.minitri.parser;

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
    return new ParseResult(program, tokens.mergedWith(diagnostics));
  }

  public boolean hasErrors() {
    return !errors().isEmpty();
  }

  /** Returns the diagnostics that are not mere warnings. */
  public List<Diagnostic> errors() {
    return new SyntaxResult(program, diagnostics).errors();
  }
}

package org.minitri.repair;

import java.util.ArrayList;
import java.util.List;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;

/** Adds a note to the first error of a Mini-Triangle file that is valid Triangle. */
public final class DialectHint implements Parser {
  private final Parser parser;

  public DialectHint(Parser parser) {
    this.parser = parser;
  }

  @Override
  public ParseResult parse(Tokens tokens) {
    ParseResult result = parser.parse(tokens);
    if (!result.hasErrors() || tokens.language() == Language.TRIANGLE || !isValidTriangle(tokens)) {
      return result;
    }
    Diagnostic first = result.errors().get(0);
    List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
    diagnostics.set(
        diagnostics.indexOf(first),
        first.withNote(
            "this file is valid Triangle; to read it as that, use --lang triangle", first.span()));
    return new ParseResult(result.program(), diagnostics);
  }

  /** An empty file is valid Triangle too, but nobody means it so. */
  private static boolean isValidTriangle(Tokens tokens) {
    return tokens.size() > 1
        && !new TableParser().parse(tokens.source(), Language.TRIANGLE).hasErrors();
  }
}

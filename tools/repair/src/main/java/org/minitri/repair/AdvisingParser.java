package org.minitri.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.repair.internal.triangle.MisleadingText;
import org.minitri.repair.internal.triangle.MisnamedTriangleFile;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;

/**
 * Adds advice to another parser's result: warnings about text that does not mean what it seems to,
 * and a note on the first error of a Mini-Triangle file that is valid Triangle.
 */
public final class AdvisingParser implements Parser {
  private final Parser parser;

  public AdvisingParser(Parser parser) {
    this.parser = parser;
  }

  @Override
  public ParseResult parse(Tokens tokens) {
    ParseResult result = parser.parse(tokens);
    List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
    if (result.hasErrors() && MisnamedTriangleFile.isValidOnlyAsTriangle(tokens)) {
      Diagnostic first = result.errors().get(0);
      diagnostics.set(
          diagnostics.indexOf(first),
          first.withNote(
              "this file is valid Triangle; to read it as that, use --lang triangle",
              first.span()));
      return new ParseResult(result.program(), diagnostics);
    }
    List<Diagnostic> warnings = MisleadingText.of(tokens, result.errors());
    if (warnings.isEmpty()) {
      return result;
    }
    diagnostics.addAll(warnings);
    diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return new ParseResult(result.program(), diagnostics);
  }
}

package org.minitri.parser;

import java.util.List;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;

/** Finds the first error with another parser, then has it parse only the tokens before that. */
record FirstErrorParser(Parser parser) implements Parser {
  @Override
  public ParseResult parse(Tokens tokens) {
    ParseResult result = parser.parse(tokens);
    if (!result.hasErrors()) {
      return result;
    }
    Diagnostic first = result.errors().get(0);
    Tokens before = (Tokens) tokens.before(first.span().start());
    return new ParseResult(parser.parse(before).program(), List.of(first));
  }
}

package org.minitri.parser.internal;

import java.util.List;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.SyntaxResult;
import org.minitri.scanner.Tokens;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Diagnostic;

/** What a {@link Parser} is, for any language. */
@FunctionalInterface
public interface TreeParser {
  /** Returns a tree whatever the tokens are, and never throws. */
  SyntaxResult parse(TokenSequence tokens);

  /** Returns a parser of the built-in languages in this form. It must be given their tokens. */
  static TreeParser of(Parser parser) {
    record BuiltIn(Parser parser) implements TreeParser {
      @Override
      public SyntaxResult parse(TokenSequence tokens) {
        ParseResult result = parser.parse((Tokens) tokens);
        return new SyntaxResult(result.program(), result.diagnostics());
      }
    }
    return new BuiltIn(parser);
  }

  /** Does as {@link Parser#withoutRecovery}. */
  default TreeParser withoutRecovery() {
    return tokens -> {
      SyntaxResult result = parse(tokens);
      if (!result.hasErrors()) {
        return result;
      }
      Diagnostic first = result.errors().get(0);
      return new SyntaxResult(parse(tokens.before(first.span().start())).tree(), List.of(first));
    };
  }
}

package org.minitri.parser.generated;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Program;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.internal.TableLanguage;
import org.minitri.scanner.Tokens;

/** The table-driven LL(1) parser of both languages. It does not recurse. */
public final class TableParser implements Parser {
  @Override
  public ParseResult parse(Tokens tokens) {
    return run(tokens, null);
  }

  /** Parses, and tells the listener of every move. */
  public ParseResult trace(Tokens tokens, Consumer<Move> listener) {
    return run(tokens, listener);
  }

  private static ParseResult run(Tokens tokens, @Nullable Consumer<Move> listener) {
    SyntaxResult result = new Driver(TableLanguage.of(tokens.language()), tokens, listener).run();
    return new ParseResult((Program) result.tree(), result.diagnostics());
  }
}

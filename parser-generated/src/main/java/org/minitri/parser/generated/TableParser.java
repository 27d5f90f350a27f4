package org.minitri.parser.generated;

import java.util.function.Consumer;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.scanner.Tokens;

/** The table-driven LL(1) parser of both languages. It does not recurse. */
public final class TableParser implements Parser {
  @Override
  public ParseResult parse(Tokens tokens) {
    return new Driver(tokens, null).run();
  }

  /** Parses, and tells the listener of every move. */
  public ParseResult trace(Tokens tokens, Consumer<Move> listener) {
    return new Driver(tokens, listener).run();
  }
}

package org.minitri.parser;

import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/** A parser of Mini-Triangle and Triangle. Those of minitri may be shared between threads. */
@FunctionalInterface
public interface Parser {
  /**
   * The most phrases that may be open at once. A level of nesting takes one to three of them, so
   * this is room for 1,000 levels of anything, or for 5,000 prefix operators.
   */
  int MAX_NESTING = 6000;

  /** Parses tokens in their own language. It returns a tree whatever they are, and never throws. */
  ParseResult parse(Tokens tokens);

  /** Scans and parses a source, in the language that its name suggests. */
  default ParseResult parse(Source source) {
    return parse(Scanner.scan(source));
  }

  default ParseResult parse(Source source, Language language) {
    return parse(Scanner.scan(source, language));
  }

  /** Returns a parser that gives up at the first error, and keeps the tree read up to there. */
  default Parser withoutRecovery() {
    return new FirstErrorParser(this);
  }
}

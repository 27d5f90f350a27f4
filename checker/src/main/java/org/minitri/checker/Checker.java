package org.minitri.checker;

import org.minitri.parser.ParseResult;
import org.minitri.scanner.Language;
import org.minitri.source.Source;
import org.minitri.source.internal.LargeStack;

/** Checks programs against the scope and type rules of their language. */
public final class Checker {
  private Checker() {}

  /**
   * Checks what a parser has made of a source. The tree may have syntax errors: nothing is said of
   * a phrase that could not be read.
   */
  public static CheckResult check(ParseResult parsed, Source source, Language language) {
    // The rules recurse as deep as phrases nest, and the caller may have little stack left.
    return LargeStack.call(() -> new Context(parsed, source, language).check(parsed.program()));
  }
}

package org.minitri.cli;

import org.minitri.parser.ParseResult;

/** What the process tells its caller. Where several apply, the greatest wins. */
final class ExitStatus {
  static final int OK = 0;

  /** The input has errors, the parsers differ, or the grammar is not LL(1). */
  static final int FAULTY_INPUT = 1;

  /** Wrong usage, or a file that cannot be read or written. */
  static final int CANNOT_RUN = 2;

  static final int BUG = 70;

  private ExitStatus() {}

  static int of(ParseResult result) {
    return result.hasErrors() ? FAULTY_INPUT : OK;
  }
}

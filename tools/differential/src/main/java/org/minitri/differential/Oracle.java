package org.minitri.differential;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.minitri.parser.Parser;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** Decides whether two parsers deal rightly, and alike, with a program. */
public interface Oracle {
  /** Returns the first thing that is wrong, if there is one. */
  Optional<Difference> check(Source source, Language language);

  /** Returns the two parsers' results, side by side, for a person to read. */
  String show(Source source, Language language);

  /**
   * Returns an oracle for two parsers in this JVM. It compares trees, spans and diagnostics, checks
   * that spans are well formed, that a sentence of the grammar is accepted, and that a valid
   * program survives printing and parsing again.
   */
  static Oracle of(Parser left, Parser right) {
    return new ParserPairOracle("first", left, "second", right);
  }

  /** Does as {@link #of(Parser, Parser)}, with names to head the two results. */
  static Oracle of(String leftName, Parser left, String rightName, Parser right) {
    return new ParserPairOracle(leftName, left, rightName, right);
  }

  /**
   * Returns an oracle for a parser in any language. The command gets a file's path as its last
   * argument. It accepts by exiting with 0 and printing the text dump, and rejects by any other
   * status. If it cannot be started, the oracle throws {@link UncheckedIOException}.
   *
   * @param verdictOnly whether to ignore what the command prints
   */
  static Oracle against(
      Parser reference, List<String> command, Duration timeout, boolean verdictOnly) {
    return new CommandOracle(reference, new ParserCommand(command, timeout, verdictOnly));
  }
}

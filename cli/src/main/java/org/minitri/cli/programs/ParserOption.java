package org.minitri.cli.programs;

import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import picocli.CommandLine.Option;

/** Which of the two parsers a command runs. */
public final class ParserOption {
  public enum Name {
    HAND,
    TABLE
  }

  @Option(
      names = "--parser",
      paramLabel = "hand|table",
      description = "Recursive descent (the default), or the table-driven LL(1) parser.")
  public Name name = Name.HAND;

  public Parser create() {
    return name == Name.HAND ? new HandwrittenParser() : new TableParser();
  }
}

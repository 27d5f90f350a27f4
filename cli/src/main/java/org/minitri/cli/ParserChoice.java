package org.minitri.cli;

import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;

/** The values of {@code --parser}. */
enum ParserChoice {
  HAND,
  TABLE;

  Parser create() {
    return this == HAND ? new HandwrittenParser() : new TableParser();
  }
}

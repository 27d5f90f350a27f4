package org.minitri.cli.programs;

import org.minitri.cli.shared.Converters;
import org.minitri.parser.Parser;
import org.minitri.repair.RepairingParser;

/** The values of {@code --recovery}. */
public enum Recovery {
  REPAIR,
  SYNC,
  NONE;

  @Override
  public String toString() {
    return Converters.word(this);
  }

  public Parser applyTo(Parser parser) {
    if (this == REPAIR) {
      return new RepairingParser(parser);
    }
    return this == SYNC ? parser : parser.withoutRecovery();
  }
}

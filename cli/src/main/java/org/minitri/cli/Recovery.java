package org.minitri.cli;

import org.minitri.parser.Parser;
import org.minitri.repair.RepairingParser;

/** The values of {@code --recovery}. */
enum Recovery {
  REPAIR,
  SYNC,
  NONE;

  static final String LABEL = "repair|sync|none";
  static final String HELP = "After an error: mend it, skip to a synch set, or stop";

  Parser applyTo(Parser parser) {
    if (this == REPAIR) {
      return new RepairingParser(parser);
    }
    return this == SYNC ? parser : parser.withoutRecovery();
  }
}

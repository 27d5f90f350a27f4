package org.minitri.cli.shared;

import java.io.IOException;

/** A command of {@code minitri}. Picocli fills in its options, and then it is run. */
public interface Subcommand {
  /**
   * Does the work and returns the {@link ExitStatus}.
   *
   * @throws IOException only if standard output fails; other files give a {@link Failure}
   */
  int run(Console console) throws IOException;
}

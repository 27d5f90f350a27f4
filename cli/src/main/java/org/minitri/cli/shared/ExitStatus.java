package org.minitri.cli.shared;

import java.util.List;
import org.minitri.source.Diagnostic;

/** What the process tells its caller. Where several apply, the greatest wins. */
public final class ExitStatus {
  public static final int OK = 0;

  /** The input has errors, the parsers differ, or the grammar is not LL(1). */
  public static final int FAULTY_INPUT = 1;

  /** Wrong usage, or a file that cannot be read or written. */
  public static final int CANNOT_RUN = 2;

  public static final int BUG = 70;

  private ExitStatus() {}

  public static int of(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.isError()) {
        return FAULTY_INPUT;
      }
    }
    return OK;
  }
}

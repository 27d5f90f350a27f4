package org.minitri.cli.shared;

import picocli.CommandLine.Option;

/** Lets a command's CSV open in Excel, which reads UTF-8 only after a byte-order mark. */
public final class ExcelOption {
  @Option(
      names = "--excel",
      description = "Start CSV with a byte-order mark, so that Excel reads it as UTF-8.")
  boolean excel;

  /** Returns what to write before the output. Ask before the work, since wrong usage fails here. */
  public String prefix(boolean outputIsCsv) {
    if (excel && !outputIsCsv) {
      throw new Failure("--excel goes only with --format csv");
    }
    return excel ? "\uFEFF" : "";
  }
}
